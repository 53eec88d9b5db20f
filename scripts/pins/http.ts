import { createRequire } from 'node:module';
import { join } from 'node:path';
import { composeGuildhall, guildhallSite } from '../../packages/web/src/main/index.ts';
import { checkout } from '../manifests.ts';
import type { OpenApiDocument } from '../surface/openapi.ts';

type App = Parameters<typeof guildhallSite>[0];

export interface Http {
  readonly document: OpenApiDocument;
  /** Those outside the API, such as `GET /tasks/:id`. Bookmarks, calendars and mail that was sent lead to them. */
  readonly routes: readonly string[];
}

/** What the mounted site serves. That takes no query, so no connection is ever opened. */
export async function servedHttp(): Promise<Http> {
  const app: App = createRequire(join(checkout, 'packages/web/package.json'))('fastify')();
  const guildhall = composeGuildhall({ url: 'postgres://127.0.0.1/unused' });
  const routes: string[] = [];
  app.addHook('onRoute', ({ method, url }) => {
    if (method !== 'HEAD' && !/^\/(api\/v1|assets)\//.test(url)) routes.push(`${method} ${url}`);
  });
  try {
    await app.register(guildhallSite, { guildhall, baseUrl: () => new URL('http://127.0.0.1:3000') });
    return { document: (await app.inject('/api/openapi.json')).json(), routes: routes.toSorted() };
  } finally {
    await app.close();
    await guildhall.close();
  }
}

export function routeBreaks(released: readonly string[], today: readonly string[]): string[] {
  const shapeOf = (route: string): string => route.replace(/:\w+/g, ':');
  const served = new Set(today.map(shapeOf));
  return released.filter((route) => !served.has(shapeOf(route))).map((route) => `${route} is gone`);
}
