import { expect } from 'vitest';
import { test } from '../support/app.ts';

const newPassword = 'correct horse battery';

test('what a borrowed browser must not do asks for a fresh sign-in, also through the API', async ({
  app,
  given,
  site,
  clock,
}) => {
  const admin = await given.person({ role: 'Admin' });
  await app.identity.setPassword(null, admin.id, { newPassword });
  const [browser, login] = [site.anonymous(), { email: admin.email, password: newPassword }];
  await (await browser.open('/sign-in')).submit(login);
  const [cookie, program] = [
    browser.cookies.guildhall3000_session,
    (await browser.api('POST /sign-ins', login)).body.secret,
  ];
  const paths = [
    '/roles/new',
    '/bank-account',
    '/card-vendor',
    '/mail/server/edit',
    '/single-sign-on',
    '/account/tokens/new',
    '/account/factors/authenticator',
    '/people?export=csv',
  ];
  const statuses = () => Promise.all(paths.map(async (url) => (await browser.request({ url })).statusCode));
  const mint = async (secret) =>
    (await browser.api('POST /tokens', { label: 'A' }, { authorization: `Bearer ${secret}` })).status;
  const [begun, dawdled] = [await browser.open('/account/tokens/new'), await browser.open('/account/tokens/new')];
  expect(await statuses()).toEqual(paths.map(() => 200));

  clock.advance({ minutes: 10 });
  expect(await statuses()).toEqual(paths.map(() => 303));
  expect((await begun.submit({ label: 'In time' })).title).toBe('Your new token');
  clock.advance({ minutes: 20 });
  expect((await dawdled.submit({ label: 'Late' })).title).toBe('Sign in');
  expect([await mint(cookie), await mint(program), (await browser.open('/people')).status]).toEqual([403, 201, 200]);

  const again = await browser.open('/roles/new');
  expect(again.text).toContain('Sign in again');
  expect((await again.submit(login)).url).toBe('/roles/new');
  expect(await app.identity.authenticate(cookie)).toBeUndefined();
});

test('a token can be read-only or expire, and cannot make one that outdoes it', async ({ app, given, site, clock }) => {
  const { id } = await given.person();
  const [reader, brief] = await Promise.all(
    [{ readOnly: true }, { days: 2 }].map((traits) => app.identity.createToken(id, id, { label: 'A', ...traits })),
  );
  const call = async ({ secret }, route, body) => {
    const answer = await site.anonymous().api(route, body, { authorization: `Bearer ${secret}` });
    return answer.status < 300 ? 'done' : answer.body.code;
  };
  const tries = async (token) => [
    await call(token, 'GET /tasks'),
    await call(token, 'POST /tasks', { title: 'A' }),
    await call(token, 'POST /tokens', { label: 'B' }),
  ];

  expect(await tries(reader)).toEqual(['done', 'error.readOnlyToken', 'error.readOnlyToken']);
  expect(await tries(brief)).toEqual(['done', 'done', 'identity.tokenExpires']);
  const asCookie = site.anonymous();
  asCookie.cookies.guildhall3000_session = reader.secret;
  expect((await (await asCookie.open('/tasks/new')).submit({ title: 'B' })).status).toBe(403);
  clock.advance({ days: 2 });
  expect([await call(brief, 'GET /tasks'), await call(reader, 'GET /tasks')]).toEqual([
    'error.unauthenticated',
    'done',
  ]);
});
