import { expect } from 'vitest';
import * as api from '../../src/client/index.ts';
import { test as base, startSite } from '../support/app.ts';
import { operations } from '../support/conformance.ts';

const test = base.extend({
  /** A client that acts as the person, over real HTTP. */
  async connect({ site, app }, use) {
    const baseUrl = await site.server.listen({ host: '127.0.0.1', port: 0 });
    await use(async (person, options) => {
      const token = person && (await app.identity.createToken(null, person.id, { label: 'Test' })).secret;
      return api.createClient({ baseUrl, token, ...options });
    });
  },
});

const refusal = (call) => call.then(expect.unreachable, (error) => error);

async function titlesOf(rows) {
  return (await Array.fromAsync(rows)).map(({ title }) => title).join('');
}

test('every operation of the site is reached by the method that has its id', async ({ site, connect }) => {
  const client = await connect();
  const reached = [];
  for (const { operationId, pattern } of operations) {
    const [domain, name] = operationId.split('.');
    const keys = pattern.match(/:\w+/g)?.map(() => 'key') ?? [];
    const before = site.logs.length;
    await client[domain][name](...keys).catch((error) => expect(error, operationId).toBeInstanceOf(api.ApiError));
    await expect.poll(() => site.logs.slice(before).some(({ route }) => route), { interval: 1 }).toBe(true);
    const { method, route } = site.logs.findLast((line) => line.route);
    reached.push(`${method} ${route}`);
  }

  expect(reached).toEqual(operations.map(({ method, pattern }) => `${method} ${pattern}`));
  expect(reached.toSorted()).toEqual(site.routes.filter((route) => route.includes(' /api/v1/')).toSorted());
  expect(Object.values(client).flatMap(Object.keys)).toHaveLength(operations.length);
});

test('calls read like the services: keys, then the input', async ({ connect, given }) => {
  const [admin, member] = [await given.admin(), await given.person()];
  const [client, team] = [await connect(admin), await given.team({ members: [member] })];

  const { id } = await client.tasks.create({ title: 'Sweep & mop', assigneeId: member.id });
  expect(await client.tasks.update(id, { assigneeId: null })).toMatchObject({ assigneeId: null, version: 2 });
  expect((await client.tasks.list({ search: '& mop', assigned: false, state: undefined })).total).toBe(1);
  expect(await client.tasks.complete(id)).toMatchObject({ state: 'completed' });
  expect(await client.tasks.delete(id)).toBeUndefined();
  await client.teams.changeMember(team.id, member.id, { role: 'coordinator' });
  expect((await client.teams.members(team.id, { limit: 50 })).rows).toMatchObject([{ role: 'coordinator' }]);
});

test('a list is iterated across pages, each fetched when it is reached', async ({ connect, given, app }) => {
  for (const title of 'ABCDE') await app.tasks.create(null, { title });
  let requests = 0;
  const client = await connect(await given.person(), { fetch: (url, init) => ++requests && fetch(url, init) });
  const all = (query) => client.tasks.list.all({ sort: 'title', order: 'asc', ...query });

  expect([await titlesOf(all()), requests]).toEqual(['ABCDE', 1]);
  expect([(await all({ limit: 2 }).next()).value.title, requests]).toEqual(['A', 2]);
  expect(await titlesOf(all({ limit: 2 }))).toBe('ABCDE');
  expect(await titlesOf(all({ limit: 2, offset: 1, countUpTo: 1 }))).toBe('BCDE');
  expect(await titlesOf(all({ search: 'nothing' }))).toBe('');
});

test('a problem becomes the error of its kind', async ({ connect, given }) => {
  const client = await connect(await given.person(), { language: 'es' });
  const { id } = await client.tasks.create({ title: 'A' });

  const invalid = await refusal(client.tasks.create({ title: 'A', dueOn: 'soon' }));
  expect(invalid).toBeInstanceOf(api.InvalidInputError);
  expect(invalid).toMatchObject({ status: 422, errors: [{ field: 'dueOn', code: 'validation.date' }] });
  expect(invalid.requestId).toHaveLength(36);
  expect(await refusal(client.tasks.reopen(id))).toMatchObject({ name: 'ConflictError', code: 'task.alreadyOpen' });
  expect(await refusal(client.tasks.get(7))).toMatchObject({
    name: 'NotFoundError',
    message: expect.stringContaining('No existe el registro 7'),
  });
  expect(await refusal(client.audit.list())).toBeInstanceOf(api.ForbiddenError);
  expect(await refusal((await connect()).tasks.list())).toBeInstanceOf(api.UnauthenticatedError);
});

test('a rate limit says how long to wait', async ({ app }) => {
  const { server } = await startSite(app, { RATE_LIMIT: '1' });
  const client = api.createClient({ baseUrl: await server.listen({ host: '127.0.0.1', port: 0 }) });
  await refusal(client.people.me());
  const error = await refusal(client.people.me()).finally(() => server.close());
  expect(error).toBeInstanceOf(api.TooManyRequestsError);
  expect(error.retryAfterSeconds).toBeGreaterThan(0);
});

test.for([200, 404, 502])(
  "a proxy's page with status %i is taken for neither an answer nor a refusal",
  async (status) => {
    const fetch = async () => new Response('<h1>Proxy</h1>', { status, headers: { 'content-type': 'text/html' } });
    const error = await refusal(api.createClient({ baseUrl: 'https://example.org', fetch }).people.me());
    expect(error).toMatchObject({ name: 'ApiError', status, code: 'http.unexpectedResponse' });
  },
);

test('the options carry an idempotency key and a signal', async ({ connect, given, app }) => {
  const client = await connect(await given.person());
  const create = (options) => client.tasks.create({ title: 'A' }, options);

  expect(await create({ idempotencyKey: 'k1' })).toEqual(await create({ idempotencyKey: 'k1' }));
  expect(await refusal(create({ signal: AbortSignal.abort() }))).toMatchObject({ name: 'AbortError' });
  expect((await app.tasks.list()).total).toBe(1);
});

test('a key cannot lead to another operation', async ({ connect, given }) => {
  const [client, team] = [await connect(await given.admin()), await given.team()];
  for (const key of ['..', '.', '', undefined])
    await expect(client.teams.removeMember(team.id, key)).rejects.toThrow('personId must be an id');
  await expect(client.teams.get(`${team.id}/members`)).rejects.toThrow(api.NotFoundError);
});
