import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { startSite, test } from '../support/app.ts';
import { csrfOf } from '../support/routes.ts';

test("a post needs this sign-in's CSRF token, and must come from this site", async ({ site, given, app }) => {
  const [member, other] = [await site.as(await given.person()), await site.as(await given.person())];
  const [own, foreign] = [await csrfOf(member), await csrfOf(other)];
  const status = async (_csrf, headers) => (await member.post('/tasks/new', { title: 'A', _csrf }, headers)).statusCode;

  expect([
    await status(undefined),
    await status(foreign),
    await status(own, { 'sec-fetch-site': 'cross-site' }),
  ]).toEqual([403, 403, 403]);
  member.cookies.guildhall3000_csrf = other.cookies.guildhall3000_csrf;
  expect(await status(foreign), 'a planted cookie does not help').toBe(403);
  expect((await app.tasks.list()).total).toBe(0);
  expect(await status(await csrfOf(member))).toBe(303);
});

test('the API takes no cookie', async ({ site, given }) => {
  const member = await site.as(await given.person());
  expect((await member.request({ url: '/api/v1/me' })).statusCode).toBe(401);
});

test('pages allow no inline or outside code, and personal ones are never stored', async ({ site, given }) => {
  const { headers } = await (await site.as(await given.person())).open('/');
  expect(headers['content-security-policy']).toMatch(/^default-src 'none';script-src 'self';style-src 'self';/);
  expect(headers['cache-control']).toBe('no-store');
});

test('over HTTPS the cookies are secure and bound to the host', async ({ app }) => {
  const site = await startSite(app, { BASE_URL: 'https://example.org' });
  const { cookies } = await site.anonymous().request({ url: '/sign-in' });
  expect(cookies).toMatchObject([{ name: '__Host-guildhall_csrf', secure: true, httpOnly: true, sameSite: 'Lax' }]);
});

test("users' text stays text", async ({ site, given, app }) => {
  const text = `"'><x-planted a=1>{name}&amp;`;
  const person = await given.admin({ name: text, city: text, bio: text });
  const team = await given.team({ name: text, description: text, members: [person] });
  const task = await app.tasks.create(person.id, {
    title: text,
    description: text,
    assigneeId: person.id,
    teamId: team.id,
  });
  await app.organisation.update(person.id, { name: text });
  const admin = await site.as(person);
  const records = [`/people/${person.id}`, `/teams/${team.id}`, `/tasks/${task.id}`];

  for (const url of [
    '/',
    '/audit',
    `/people?search=${encodeURIComponent(text)}`,
    ...records.flatMap((each) => [each, `${each}/edit`, `${each}/delete`]),
  ]) {
    const page = await admin.open(url);
    expect([url, page.status, page.texts('x-planted'), page.texts('.brand')]).toEqual([url, 200, [], [text]]);
  }
  expect((await (await admin.open('/tasks')).press('/complete')).notice).toBe(`Completed “${text}”.`);
});

test.for(['https://example.org', '//example.org', '/\\example.org', '/\t/example.org'])(
  'back=%j does not lead off the site',
  async (back, { site }) => {
    const response = await site.anonymous().request({ url: `/preferences?back=${encodeURIComponent(back)}` });
    expect(response.headers.location).toBe('/');
  },
);

test('each request is logged with its id and route, and no secret or personal detail', async ({ site, given, app }) => {
  const person = await given.person({ email: 'ana@example.org' });
  const { secret } = await app.identity.issuePasswordLink(null, person.id);
  const visitor = site.anonymous();
  await (await visitor.open(`/password/${secret}`)).submit({ newPassword: 'correct horse' });
  const { headers } = await visitor.open('/people?search=ana@example.org');

  expect(site.logs.at(-1)).toMatchObject({
    reqId: headers['x-request-id'],
    route: '/people',
    status: 200,
    actorId: person.id,
  });
  for (const text of [secret, 'correct horse', 'ana@example.org', visitor.cookies.guildhall3000_session]) {
    expect(JSON.stringify(site.logs)).not.toContain(text);
  }
});

test('an unexpected failure shows no stack or SQL, and logs no values', async ({ app, given, sql }) => {
  const site = await startSite(app);
  const member = await site.as(await given.person());
  await sql`alter table tasks.tasks add check (title <> 'Private words')`;

  const { status, body } = await member.api('POST /tasks', { title: 'Private words' });
  const page = await (await member.open('/tasks/new')).submit({ title: 'Private words' });
  expect([status, body.code, page.status]).toEqual([500, 'error.unexpected', 500]);
  expect(JSON.stringify(body) + page.text).not.toMatch(/insert|SQLSTATE|\.ts/);
  expect(site.logs.find(({ reqId }) => reqId === body.requestId).err.message).toContain('SQLSTATE 23514');
  expect(JSON.stringify(site.logs)).not.toContain('Private words');
});

test.for(['/api/docs', '/api/openapi.json'])('%s is public, so it has an ETag', async (url, { site }) => {
  const { etag } = (await site.anonymous().request({ url })).headers;
  expect((await site.anonymous().request({ url, headers: { 'if-none-match': etag } })).statusCode).toBe(304);
  expect((await site.anonymous().request({ url, headers: { 'if-none-match': '"old"' } })).statusCode).toBe(200);
});

test('a phone can add the site to its home screen, under the name of the organisation', async ({ site, app }) => {
  await app.organisation.update(null, { name: 'Sample "Club"' });
  const { document } = await site.anonymous().open('/sign-in');
  const manifest = (await site.server.inject(document.querySelector('link[rel=manifest]').getAttribute('href'))).json();
  expect(manifest).toMatchObject({ name: 'Sample "Club"', start_url: '/', display: 'standalone' });
  expect((await site.server.inject(manifest.icons[0].src)).rawPayload.toString('latin1', 1, 4)).toBe('PNG');
});

test('assets are ours, fingerprinted, compressed and kept for a year', async ({ site }) => {
  const { document } = await site.anonymous().open('/sign-in');
  const urls = [...document.querySelectorAll('link:not([rel=manifest]), script')].map(
    (each) => each.getAttribute('href') ?? each.getAttribute('src'),
  );

  expect(urls.length).toBeGreaterThan(4);
  for (const url of urls) {
    const [plain, packed] = await Promise.all(
      [{}, { 'accept-encoding': 'gzip' }].map((headers) => site.server.inject({ url, headers })),
    );
    expect(url).toMatch(/^\/assets\/[0-9a-f]{12}\//);
    expect(packed.headers['cache-control']).toBe('public, max-age=31536000, immutable');
    expect(gunzipSync(packed.rawPayload).equals(plain.rawPayload)).toBe(true);
  }
});
