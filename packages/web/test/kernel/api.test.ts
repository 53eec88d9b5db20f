import { expect } from 'vitest';
import { startSite, test } from '../support/app.ts';

const json = { 'content-type': 'application/json' };

test('a problem has a stable code and an entry for each bad field', async ({ site, given }) => {
  const { api } = await site.as(await given.person());
  const { status, headers, body } = await api('POST /tasks', { title: 7, dueOn: 'soon' });

  expect([status, headers['content-type']]).toEqual([422, 'application/problem+json; charset=utf-8']);
  expect(body).toMatchObject({
    status: 422,
    code: 'error.invalidInput',
    errors: [
      { field: 'title', code: 'validation.type' },
      { field: 'dueOn', code: 'validation.date' },
    ],
  });
  expect((await api('GET /tasks/7')).body).toMatchObject({ status: 404, detail: 'There is no task 7.' });
  expect((await api('GET /nothing')).body).toMatchObject({ status: 404, code: 'error.notFound' });
});

test('a response has only the fields that its schema lists', async ({ site, given, app }) => {
  const [person, team] = [await given.person(), await given.team()];
  const { id } = await app.teams.requestToJoin(person.id, team.id);
  const { body } = await (await site.as(person)).api(`GET /join-requests/${id}`);
  expect(Object.keys(body.history[0])).toEqual(['state', 'actorId', 'at']);
});

test('the limits on size, nesting and page size each give their own 4xx', async ({ site, given }) => {
  const { api } = await site.as(await given.person());
  const refusal = async (...request) =>
    api(...request).then(({ status, body }) => [status, body.errors[0]?.code ?? body.code]);

  expect(await refusal('POST /tasks', { title: 'a'.repeat(1024 * 1024) })).toEqual([413, 'error.bodyTooLarge']);
  expect(await refusal('POST /tasks', '['.repeat(100_000) + ']'.repeat(100_000), json)).toEqual([400, 'error.tooDeep']);
  expect(await refusal('POST /tasks', '{"title":', json)).toEqual([400, 'error.badJson']);
  expect(await refusal('POST /tasks', 'title=A', { 'content-type': 'text/plain' })).toEqual([415, 'error.mediaType']);
  expect(await refusal('GET /tasks?limit=501')).toEqual([422, 'validation.tooBig']);
  expect((await api('GET /tasks?limit=500')).status).toBe(200);
});

test('the rate is limited for each person, and for each stranger by address', async ({ app, given }) => {
  const site = await startSite(app, { RATE_LIMIT: '3' });
  const [first, second] = [await site.as(await given.person()), await site.as(await given.person())];
  async function statuses(visitor) {
    const seen = [];
    for (let count = 0; count < 4; count++) seen.push((await visitor.api('GET /me')).status);
    return seen;
  }

  expect(await statuses(first)).toEqual([200, 200, 200, 429]);
  expect(await statuses(second)).toEqual([200, 200, 200, 429]);
  expect(await statuses(site.anonymous())).toEqual([401, 401, 401, 429]);
  expect(await first.open('/')).toMatchObject({
    status: 429,
    title: 'Slow down',
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
  });
  expect((await site.server.inject('/healthz')).statusCode).toBe(200);
});

test('a repeated Idempotency-Key has one effect and one answer, even when the repeats overlap', async ({
  site,
  given,
  app,
}) => {
  const [member, other] = [await site.as(await given.person()), await site.as(await given.person())];
  const create = (visitor, title) => visitor.api('POST /tasks', { title }, { 'idempotency-key': 'k1' });

  const answers = await Promise.all(Array.from({ length: 12 }, () => create(member, 'A')));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  expect((await app.tasks.list()).total).toBe(1);
  expect((await create(member, 'B')).body.code).toBe('error.idempotencyKeyReused');
  expect((await create(other, 'A')).body.id, "one caller's key means nothing to another").not.toBe(answers[0].body.id);
});

test('a key is free again after a failure, and after a day', async ({ site, given, app, clock }) => {
  const { api } = await site.as(await given.person());
  const create = (title) => api('POST /tasks', { title }, { 'idempotency-key': 'k1' });

  expect([(await create('')).status, (await create('A')).status]).toEqual([422, 201]);
  clock.advance({ days: 1 });
  await app.guildhall.jobs.runRecurring();
  expect((await create('B')).status).toBe(201);
});

test('signing in takes a key too, which must be long since nothing else guards the answer', async ({
  site,
  given,
  app,
}) => {
  const { id, email } = await given.person();
  await app.identity.setPassword(null, id, { newPassword: 'correct horse' });
  const signIn = (password, key = 'k'.repeat(32)) =>
    site.anonymous().api('POST /sign-ins', { email, password }, { 'idempotency-key': key });

  expect((await signIn('correct horse', 'k1')).body.errors).toMatchObject([{ code: 'validation.tooShort' }]);
  expect((await signIn('wrong')).body.code).toBe('identity.wrongCredentials');
  const answers = await Promise.all([signIn('correct horse'), signIn('correct horse')]);
  expect(answers[1]).toMatchObject({ status: 201, body: answers[0].body });
  expect((await app.identity.listCredentials(id)).total).toBe(1);
  expect((await signIn('wrong')).body.code).toBe('error.idempotencyKeyReused');
});

test('a key whose holder died is free again after a minute', async ({ app, clock }) => {
  const { onceOutsideUnit } = app.guildhall.idempotency;
  await new Promise((begun) => onceOutsideUnit('key', 'request', () => new Promise(() => begun())));

  const repeat = onceOutsideUnit('key', 'request', async () => clock.now());
  await expect(onceOutsideUnit('key', 'another', async () => {})).rejects.toThrow('error.idempotencyKeyReused');
  clock.advance({ minutes: 1 });
  expect(await repeat).toBe(clock.now());
});

test('a remembered answer cannot be read from the database', async ({ site, given, sql }) => {
  const { api } = await site.as(await given.person());
  const create = () => api('POST /tokens', { label: 'Mine' }, { 'idempotency-key': 'k1' });
  const { secret } = (await create()).body;

  const [{ sealed_result: stored }] = await sql`select sealed_result from kernel.idempotency_keys`;
  expect(stored + Buffer.from(stored, 'base64')).not.toContain(secret);
  expect((await create()).body.secret).toBe(secret);
});

test("OpenAPI describes every operation from the contracts' schemas", async ({ site }) => {
  const { openapi, paths } = (await site.server.inject('/api/openapi.json')).json();
  const described = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );

  expect(openapi).toBe('3.1.0');
  expect(described.toSorted()).toEqual(site.routes.filter((route) => route.includes(' /api/v1/')).toSorted());
  expect(paths['/api/v1/tasks'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['title'],
    properties: { title: { maxLength: 256 }, assigneeId: { type: ['string', 'null'], format: 'uuid' } },
  });
});

test('metrics have service timings and store hit counts', async ({ site, given }) => {
  const admin = await site.as(await given.admin());
  await admin.api('GET /people');
  const { body } = await site.server.inject({ url: '/metrics', headers: { authorization: `Bearer ${admin.secret}` } });

  expect(body).toContain('guildhall_service_call_seconds_count{service="people",method="directory",outcome="ok"} 1\n');
  expect(body).toMatch(/guildhall_store_reads_total\{table="people.people",result="hit"\} [1-9]/);
});
