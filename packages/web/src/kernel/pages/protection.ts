import cookie from '@fastify/cookie';
import csrf from '@fastify/csrf-protection';
import formbody from '@fastify/formbody';
import helmet from '@fastify/helmet';
import { Forbidden } from '@guildhall/application/kernel';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { textOf, type Values } from './context.ts';
import type { Cookies } from './cookies.ts';
import { acceptUploads } from './uploads.ts';

/** A token is tied to the sign-in that it was made for, so one taken from another browser is of no use. */
export const csrfBinding = (cookies: Cookies, request: FastifyRequest): string =>
  cookies.read(request, 'session') || 'visitor';

/** Widens one answer's policy. A host may hold characters that would start another directive, and is then left out. */
export function allowPicturesFrom(reply: FastifyReply, origin: string): void {
  if (!/^https?:\/\/[a-z0-9.-]+(:\d+)?$/.test(origin)) return;
  const policy = String(reply.getHeader('content-security-policy'));
  reply.header('content-security-policy', policy.replace('img-src', `img-src ${origin}`));
}

/** Cookies, form bodies, CSRF tokens and the headers that confine a page. */
export async function protectPages(
  app: FastifyInstance,
  cookies: Cookies,
  formTargets: readonly string[],
): Promise<void> {
  const [self, none] = [["'self'"], ["'none'"]];
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        scriptSrc: self,
        styleSrc: self,
        imgSrc: [...self, 'data:'],
        connectSrc: self,
        manifestSrc: self,
        formAction: [...self, ...formTargets],
        baseUri: none,
        frameAncestors: none,
      },
    },
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: cookies.options.secure && { includeSubDomains: false },
  });
  await app.register(cookie);
  app.removeAllContentTypeParsers();
  await app.register(formbody);
  await acceptUploads(app);
  await app.register(csrf, {
    cookieKey: cookies.nameOf('csrf'),
    cookieOpts: cookies.options,
    getToken: (request) => textOf((request.body ?? {}) as Values, '_csrf'),
    getUserInfo: (request) => csrfBinding(cookies, request),
    // The library asks for a key. What nobody can forge here is the sign-in secret that the token is bound to.
    csrfOpts: { hmacKey: 'guildhall' },
  });

  app.addHook('preValidation', (request, reply, done) => {
    if (request.method !== 'POST' || request.is404 || request.routeOptions.config.bySecret) return done();
    const source = request.headers['sec-fetch-site'];
    if (source === 'cross-site' || source === 'same-site') return done(new Forbidden('error.formExpired'));
    return app.csrfProtection(request, reply, done);
  });
}
