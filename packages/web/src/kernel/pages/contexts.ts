import type { Actor } from '@guildhall/domain/kernel';
import type { FastifyRequest } from 'fastify';
import type { Params } from '../access.ts';
import { expectFresh } from '../admission.ts';
import { acceptedLanguage, isLanguage } from '../language/negotiation.ts';
import { readerFor } from '../language/readers.ts';
import type { Site } from '../options.ts';
import { originOf } from '../origin.ts';
import { present } from './components.ts';
import { localPath, type PageContext, textOf, type Values } from './context.ts';
import type { Cookies } from './cookies.ts';
import type { Offerings } from './offerings.ts';

/** Builds the context of each request. */
export function createContexts(
  site: Site,
  cookies: Cookies,
): (request: FastifyRequest, timeZone: string, offerings: Offerings) => PageContext {
  return (request, timeZone, offerings) => {
    const { panels, pickers, subjects, gazetteer, bulkActions, listLinks } = offerings;
    const chosen = cookies.read(request, 'language');
    const [query, body] = [request.query as Values, (request.body ?? {}) as Values];
    const context: PageContext = {
      ...readerFor(isLanguage(chosen) ? chosen : acceptedLanguage(request), timeZone),
      actor: request.viewer?.actor as Actor,
      credentialId: request.viewer?.credentialId,
      visitor: cookies.read(request, 'visitor'),
      pending: cookies.read(request, 'pending'),
      now: site.clock.now(),
      path: request.url.split('?')[0] ?? '/',
      params: request.params as Params,
      query,
      body,
      back: localPath(textOf(body, 'back') || textOf(query, 'back')),
      baseUrl: site.baseUrl(),
      origin: { ...originOf(request), via: 'browser' },
      expectFreshSignIn: () => expectFresh(request, site.clock),
      pickers,
      subjects,
      gazetteer,
      bulkActions,
      listLinks,
      offerings,
      panels: async (slot, id) =>
        present(
          await Promise.all(panels.filter((panel) => panel.slot === slot).map((panel) => panel.load(context, id))),
        ).sort((a, b) => Number(b.isUrgent ?? false) - Number(a.isUrgent ?? false)),
    };
    return context;
  };
}
