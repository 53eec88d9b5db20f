import { parse } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Params } from '../access.ts';
import { admit, expectOn, expectSignIn } from '../admission.ts';
import { sendWithETag } from '../conditional.ts';
import { acceptedLanguage } from '../language/negotiation.ts';
import { expectShallow, maximumBodyBytes } from '../limits.ts';
import type { Site } from '../options.ts';
import { originOf } from '../origin.ts';
import { parseQuery } from '../query-string.ts';
import { authenticateBearer } from './bearer.ts';
import { once } from './idempotency.ts';
import { operationSchema, statusOf } from './openapi.ts';
import type { ApiRoute } from './route.ts';
import { serialiserFor } from './serialiser.ts';

export async function serveApi(app: FastifyInstance, site: Site): Promise<void> {
  acceptOnlyJson(app);

  app.addHook('onRequest', (request) => authenticateBearer(site, request));

  for (const { name, api = [] } of site.parts) {
    for (const route of api) {
      const status = statusOf(route);
      app.route({
        method: route.method,
        url: route.url,
        // JSON schemas are made when first needed, or they would slow every start. They only describe and serialise:
        // checking is left to the contracts, whose messages can be translated.
        config: {
          access: route.access,
          signatureHeader: route.signatureHeader,
          swaggerTransform: ({ url }) => ({ url, schema: operationSchema(name, route) }),
        },
        schema: { response: { [status]: {} } },
        serializerCompiler: () => serialiserFor(route.response) as (data: unknown) => string,
        exposeHeadRoute: false,
        bodyLimit: maximumBodyBytes + Math.ceil(((route.uploadBytes ?? 0) * 4) / 3),
        // A stranger's body is not worth reading.
        async preParsing(request) {
          await expectOn(site, name);
          expectSignIn(request, route.access);
        },
        async handler(request, reply) {
          reply.code(status).header('cache-control', 'no-store').header('x-content-type-options', 'nosniff');
          if (route.method === 'GET' && !request.viewer) {
            const json = String(reply.serialize(await run(site, route, request)));
            reply.type('application/json; charset=utf-8').header('vary', 'accept-language, authorization');
            return sendWithETag(request, reply, json);
          }
          const key = request.headers['idempotency-key'];
          return key === undefined || route.method === 'GET'
            ? run(site, route, request)
            : once(site, route, request, () => run(site, route, request));
        },
      });
    }
  }
}

async function run(site: Site, route: ApiRoute, request: FastifyRequest): Promise<unknown> {
  const result = await route.handle({
    subject: await admit(request, route.access, site.clock),
    actor: request.viewer?.actor as Actor,
    credentialId: request.viewer?.credentialId,
    params: request.params as Params,
    query: route.query && parseQuery(route.query, request.query, acceptedLanguage(request)),
    body: route.body && parse(route.body, request.body === undefined ? {} : request.body),
    signed: signedOf(route, request),
    origin: () => originOf(request),
    baseUrl: site.baseUrl,
  });
  return route.response ? result : null;
}

const unsigned = { text: '', signature: '' };

function signedOf({ signatureHeader: name }: ApiRoute, { body, headers }: FastifyRequest): typeof unsigned {
  return name ? { text: String(body ?? ''), signature: String(headers[name] ?? '') } : unsigned;
}

function acceptOnlyJson(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) => {
    if (request.routeOptions.config.signatureHeader) return done(null, text);
    // Many clients name the type on every request, with a body or without.
    if (text === '') return done(null, undefined);
    return parseJson(request, text, (error, body) => {
      try {
        expectShallow(body);
      } catch (tooDeep) {
        return done(tooDeep as Error);
      }
      return done(error, body);
    });
  });
}
