import { NotFound } from '@guildhall/domain/kernel';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { admit, expectOn, expectSignIn } from '../admission.ts';
import { presentAsJson } from '../api/problem-details.ts';
import { apiReference } from '../api/reference.ts';
import { errorHandler } from '../error-handler.ts';
import { pickerSearch } from '../forms/picker.ts';
import { orExport } from '../grid/export.ts';
import type { Site } from '../options.ts';
import { problemOf } from '../problems.ts';
import type { PageContext } from './context.ts';
import { createContexts } from './contexts.ts';
import { cookiesFor } from './cookies.ts';
import { errorPage } from './error-page.ts';
import { offeringsOf } from './offerings.ts';
import type { Outcome } from './outcome.ts';
import { preferences } from './preferences.ts';
import { protectPages } from './protection.ts';
import { createResponder } from './respond.ts';
import type { PageRoute } from './route.ts';
import { registerTemplates } from './templates.ts';

export async function servePages(app: FastifyInstance, site: Site): Promise<void> {
  const cookies = cookiesFor(site.baseUrl());
  const contextOf = createContexts(site, cookies);
  const respond = createResponder(cookies);
  // Kept from the last request, so that an error page can be drawn while the database is away.
  let organisation = { name: 'Guildhall', timeZone: 'UTC' };
  let off: ReadonlySet<string> = new Set();
  let offerings = offeringsOf(site.parts, off);

  await registerTemplates(app, site.parts);
  await protectPages(
    app,
    cookies,
    site.parts.flatMap(({ formTargets = [] }) => formTargets),
  );

  app.addHook('onRequest', async (request) => {
    const secret = cookies.read(request, 'session');
    if (secret) request.viewer = await site.authenticate(secret);
    organisation = await site.organisation();
    const offNow = await site.switchedOff();
    if (offNow !== off) [off, offerings] = [offNow, offeringsOf(site.parts, offNow)];
  });

  function answer(
    request: FastifyRequest,
    reply: FastifyReply,
    decide: (context: PageContext) => Promise<Outcome>,
  ): Promise<unknown> {
    const context = contextOf(request, organisation.timeZone, offerings);
    return decide(context).then(async (outcome) => {
      // Signing in again ends the sign-in that it replaces.
      if ('to' in outcome && outcome.cookies?.session && request.viewer?.signedInAt) await site.signOut(request.viewer);
      return respond(reply, context, outcome, organisation.name, offerings);
    });
  }

  async function submit(route: PageRoute, request: FastifyRequest, context: PageContext): Promise<Outcome> {
    const run = async (): Promise<Outcome> =>
      (await route.post?.(context, await admit(request, route.access, site.clock))) as Outcome;
    if (route.bySecret) return run();
    // The body holds a value that is new on each drawing of the form. Together with the browser's secrets, it tells a
    // second click from a second submission.
    const key = JSON.stringify([
      cookies.read(request, 'csrf'),
      cookies.read(request, 'session'),
      request.url,
      context.body,
    ]);
    try {
      return await site.idempotency[route.countsFailures ? 'onceOutsideUnit' : 'once'](key, 'form', run);
    } catch (error) {
      const problem = problemOf(error);
      if (!route.refused || ![403, 409, 422, 429].includes(problem.status)) throw error;
      return route.refused(context, await admit(request, route.access, site.clock), problem);
    }
  }

  const own = { name: 'kernel', pages: [preferences, pickerSearch, apiReference(site.parts)] };
  const routes = [own, ...site.parts].flatMap(({ name, pages = [] }) => pages.map((route) => ({ name, route })));
  for (const { name, route } of routes) {
    const { url, access, get, post, uploadBytes, bySecret, bodyBytes } = route;
    const options = {
      bodyLimit: bodyBytes,
      config: { access, uploadBytes, bySecret },
      async preParsing(request: FastifyRequest) {
        await expectOn(site, name);
        expectSignIn(request, access);
      },
    };
    if (get)
      app.get(url, options, (request, reply) =>
        answer(request, reply, async (context) =>
          orExport(await get(context, await admit(request, access, site.clock)), context, site.exporter),
        ),
      );
    if (post)
      app.post(url, options, (request, reply) => answer(request, reply, (context) => submit(route, request, context)));
  }

  if (!site.leaveNotFound)
    app.setNotFoundHandler(({ method, url }) => {
      throw new NotFound('route', `${method} ${url.split('?')[0]}`);
    });
  app.setErrorHandler(
    errorHandler((problem, request, reply) =>
      request.url.startsWith('/api/v')
        ? presentAsJson(problem, request, reply)
        : answer(request, reply, async (context) => errorPage(context, problem, request)),
    ),
  );
}
