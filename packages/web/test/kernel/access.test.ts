import { expect } from 'vitest';
import { createServer } from '../../src/kernel/server.ts';
import { test } from '../support/app.ts';
import { arrangeRoutes, csrfOf, domains } from '../support/routes.ts';
import { createVisitor } from '../support/visitor.ts';

async function meet(visitor, { method, url, takesToken }) {
  const headers = takesToken && visitor.secret ? { authorization: `Bearer ${visitor.secret}` } : {};
  const isForm = method === 'POST' && !takesToken;
  const response = await (isForm
    ? visitor.post(url, { _csrf: await csrfOf(visitor) })
    : visitor.request({ method, url, headers }));
  const signedOut = response.cookies.some(({ name, value }) => name.endsWith('session') && !value);
  if (response.statusCode === 401 || (response.headers.location?.startsWith('/sign-in') && !signedOut))
    return 'sign in';
  if (response.headers.location === '/welcome') return 'forbidden';
  return (
    { 403: 'forbidden', 404: 'hidden' }[response.statusCode] ?? (response.statusCode < 500 ? 'admitted' : 'failed')
  );
}

async function walk(routes, visit) {
  const met = {};
  for (const route of routes) met[route.route] = await meet(await visit(), route);
  return met;
}

const expecting = (routes, outcome) =>
  Object.fromEntries(routes.map(({ route, expected }) => [route, outcome(expected)]));
const asStranger = (expected) => (expected === 'anyone' ? 'admitted' : 'sign in');

test('every registered route has an expectation, and every expectation a route', async ({ site }) => {
  const registered = site.routes.filter((route) => !route.startsWith('GET /assets/'));
  expect(registered.toSorted()).toEqual(domains.flatMap(({ routes }) => Object.keys(routes)).toSorted());
});

test('an anonymous visitor reaches only what is public', async ({ site, app, given }) => {
  const routes = await arrangeRoutes({ app, given, member: await given.person() });
  expect(await walk(routes, site.anonymous)).toEqual(expecting(routes, asStranger));
});

test('a plain member meets what each domain says', async ({ site, app, given }) => {
  const member = await given.person();
  const routes = await arrangeRoutes({ app, given, member });
  const outcome = (expected) => (['anyone', 'own', 'member'].includes(expected) ? 'admitted' : expected);
  expect(await walk(routes, () => site.as(member))).toEqual(expecting(routes, outcome));
});

test('a newcomer who is not yet admitted reaches only their own things', async ({ site, app, given }) => {
  const member = await given.person();
  const routes = await arrangeRoutes({ app, given, member });
  const newcomer = await app.people.register({ name: 'Newcomer', email: 'newcomer@example.org' });
  const met = await walk(
    routes.filter(({ expected }) => expected !== 'anyone' && expected !== 'own'),
    () => site.as(newcomer),
  );
  expect(Object.entries(met).filter(([, outcome]) => outcome !== 'forbidden' && outcome !== 'hidden')).toEqual([]);
  const visitor = await site.as(newcomer);
  for (const href of (await visitor.menu()).flatMap(({ hrefs }) => hrefs).filter((each) => each !== '/welcome')) {
    expect(await visitor.open(href), href).toMatchObject({
      status: 200,
      url: expect.not.stringMatching('/welcome'),
    });
  }
});

test('a suspended Admin, with a sign-in from before, is a stranger', async ({ site, app, given }) => {
  const [member] = [await given.admin(), await given.admin()];
  const routes = await arrangeRoutes({ app, given, member });
  const { secret } = await site.as(member);
  await app.people.suspend(null, member.id, { reason: 'Test' });
  expect(await walk(routes, () => createVisitor(site.server, secret))).toEqual(expecting(routes, asStranger));
});

test("a member's menu has only what they may open", async ({ site, given }) => {
  const links = async (visitor) => (await visitor.menu()).flatMap(({ hrefs }) => hrefs);
  const [member, admin] = [await site.as(await given.person()), await site.as(await given.admin())];

  for (const href of await links(member)) expect([href, (await member.open(href)).status]).toEqual([href, 200]);
  expect(await links(member)).not.toContain('/audit');
  expect(await links(admin)).toEqual(expect.arrayContaining(['/audit', '/roles', '/settings', '/join-requests']));
  expect((await member.menu()).length).toBeLessThanOrEqual(7);
  expect((await admin.menu()).length).toBeLessThanOrEqual(12);
});

test('a route that does not declare its access stops the server from starting', async ({ app }) => {
  const careless = { name: 'home', pages: [{ url: '/careless', get: async () => ({ to: '/' }) }] };
  const server = createServer({
    parts: [...app.guildhall.composition.parts(), careless],
    baseUrl: () => new URL('http://localhost'),
    requestsPerMinute: 1,
  });
  await expect(server.ready()).rejects.toThrow('GET /careless does not declare its access');
});
