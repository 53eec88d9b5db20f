import { checkStatement } from '@guildhall/arch-tests/statements';
import { listenForChanges } from '@guildhall/infrastructure/kernel';
import { pino } from 'pino';
import { expect } from 'vitest';
import { test as base } from '../../../infrastructure/test/support/database.ts';
import { readConfiguration } from '../../src/main/configuration.ts';
import { composeGuildhall } from '../../src/main/guildhall.ts';
import { composeSite } from '../../src/main/site.ts';
import { createGiven } from './given.ts';
import { createVisitor } from './visitor.ts';

/** Connected, and never says a word. Only the instance's own writes then reach its stores, so none can go unnoticed. */
function silentFeed(listener) {
  listener.connected();
  return async () => {};
}

function createClock() {
  let now = Date.parse('2030-03-01T12:00:00Z');
  return {
    now: () => new Date(now).toISOString(),
    advance({ days = 0, minutes = 0 }) {
      now += (days * 24 * 60 + minutes) * 60_000;
    },
  };
}

/** The services as they ship, cached and timed. Every statement is checked against its repository's schema. */
export async function startApp(url, clock, feed = listenForChanges(url), options = {}) {
  const statements = [];
  function onStatement(schema, statement) {
    if (schema !== 'jobs') checkStatement(schema, statement);
    statements.push(statement);
  }
  const guildhall = composeGuildhall({
    url,
    clock,
    onStatement,
    poolSize: 8,
    secretKeys: ['a key for tests'],
    ...options,
  });
  await guildhall.stores.start(feed);
  return { ...guildhall.services, guildhall, statements, unitOfWork: guildhall.database.unitOfWork };
}

export async function startSite(app, settings = {}) {
  const logs = [];
  const logger = pino({ level: 'info' }, { write: (line) => logs.push(JSON.parse(line)) });
  const server = composeSite(app.guildhall, readConfiguration({ RATE_LIMIT: '1000000', ...settings }), logger);
  const routes = [];
  server.addHook('onRoute', ({ method, url }) => void (method === 'HEAD' || routes.push(`${method} ${url}`)));
  await server.ready();
  return {
    server,
    logs,
    routes,
    anonymous: (headers) => createVisitor(server, undefined, headers),
    as: async (person, headers) =>
      createVisitor(server, (await app.identity.startSession(person.id, 'Test')).secret, headers),
  };
}

export const test = base.extend({
  clock: ({ task: _ }, use) => use(createClock()),

  appOptions: ({ task: _ }, use) => use({}),

  async app({ url, clock, appOptions }, use) {
    const app = await startApp(url, clock, silentFeed, appOptions);
    await use(app);
    const differences = await app.guildhall.stores.differences();
    await app.guildhall.close();
    expect(differences, 'every store equals its table').toEqual([]);
  },

  /** Two instances on one database, each hearing of the other's changes. Raw SQL on a cached table needs these. */
  async instances({ url, clock, appOptions }, use) {
    const apps = await Promise.all([1, 2].map(() => startApp(url, clock, undefined, appOptions)));
    await use(apps);
    try {
      for (const { guildhall } of apps)
        await expect.poll(guildhall.stores.differences, { timeout: 10_000 }).toEqual([]);
    } finally {
      await Promise.all(apps.map(({ guildhall }) => guildhall.close()));
    }
  },

  given: ({ app }, use) => use(createGiven(app)),

  async site({ app }, use) {
    const site = await startSite(app);
    await use(site);
    await site.server.close();
    expect(site.logs.filter(({ level }) => level >= 50)).toEqual([]);
  },
});

/** The actions in a record's history, oldest first. */
export async function historyOf(app, subjectId) {
  return (await app.audit.list({ subjectId, order: 'asc', limit: 500 })).rows.map(({ action }) => action);
}

/** Matches an `InvalidInput` with exactly these codes, by field. */
export const invalid = (codes) => ({ issues: Object.entries(codes).map(([field, code]) => ({ field, code })) });

/** Counts the outcomes of concurrent calls: `{ ok: 1, 'person.emailTaken': 4 }`. */
export async function tally(promises) {
  const counts = {};
  for (const { status, reason } of await Promise.allSettled(promises)) {
    const outcome = status === 'fulfilled' ? 'ok' : (reason.code ?? reason.message);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}
