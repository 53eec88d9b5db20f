import { composeGuildhall, guildhallSite } from '@guildhall/web/main';
import fastify from 'fastify';
import type { Sql } from 'postgres';
import { host, send } from '../client/send.ts';
import type { Dataset } from './dataset.ts';

/** Files, and addresses that only a mailed secret opens. They are no pages. */
const leftOut = /^\/assets\/|:secret|\/spreadsheets\/:kind$|\/people\/:id\/data$|\/bills\/:id\/(invoice|receipt)$/;

/** Every GET route that the site mounts. That takes no query, so no connection is opened. */
async function routeTable(): Promise<string[]> {
  const [app, guildhall] = [fastify(), composeGuildhall({ url: `postgres://${host}/unused` })];
  const patterns: string[] = [];
  app.addHook('onRoute', ({ method, url }) => void (method === 'GET' && !leftOut.test(url) && patterns.push(url)));
  try {
    await app.register(guildhallSite as never, { guildhall, baseUrl: () => new URL(`http://${host}`) });
    await app.ready();
    return patterns.toSorted();
  } finally {
    await app.close();
    await guildhall.close();
  }
}

/** Ids that a route might take: the records with the most rows under them, then the ends of every table. */
async function candidateIds(sql: Sql, { eventId, memberId, teamId, taskId }: Dataset): Promise<string[]> {
  const largest = await sql<{ id: string }[]>`
    (select id from shifts.rotas where event_id = ${eventId} limit 1)
    union all (select id from shifts.shifts where event_id = ${eventId} limit 1)
    union all select mode() within group (order by campaign_id) from campaigns.codes
    union all select mode() within group (order by category_id) from budget.items
    union all select mode() within group (order by year_id) from budget.categories`;
  const tables = await sql<{ name: string }[]>`select attrelid::regclass::text as name from pg_attribute
    join pg_class on oid = attrelid where relkind = 'r' and attname = 'id' and atttypid = 'uuid'::regtype order by 1`;
  const ends = await sql.unsafe<{ id: string }[]>(
    tables
      .flatMap(({ name }) => ['asc', 'desc'].map((order) => `(select id from ${name} order by id ${order} limit 2)`))
      .join(' union all '),
  );
  return [...new Set([eventId, memberId, teamId, taskId, ...[...largest, ...ends].map(({ id }) => id)])];
}

export interface Route {
  readonly pattern: string;
  /** An address at which it answers an Admin or a member with a 200. Missing if the data has none. */
  readonly path: string | undefined;
}

export async function findRoutes(port: number, sql: Sql, dataset: Dataset, match?: RegExp): Promise<Route[]> {
  const ids = await candidateIds(sql, dataset);
  const others: Readonly<Record<string, string>> = { personId: dataset.memberId, code: 'ES', kind: 'people' };

  async function pathOf(pattern: string): Promise<string | undefined> {
    for (const id of pattern.includes(':id') ? ids : ['']) {
      const path = pattern.replace(/:(\w+)/g, (_, name: string) => others[name] ?? id);
      const { status } = await send(port, { path, token: dataset.tokens.admin });
      if (status >= 500) throw new Error(`${path} answered ${status}`);
      if (status === 200) return path;
      if (status === 404) continue;
      if ((await send(port, { path, token: dataset.tokens.member })).status === 200) return path;
    }
    return undefined;
  }

  const routes: Route[] = [];
  for (const pattern of await routeTable())
    if (!match || match.test(pattern)) routes.push({ pattern, path: await pathOf(pattern) });
  return routes;
}
