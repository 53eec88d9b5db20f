import { expect } from 'vitest';
import { test } from '../support/app.ts';

const secretOn = (page) => page.document.querySelector('#secret').getAttribute('value');

test('someone is given a link, sets a password, signs out, and signs in back to where they were going', async ({
  site,
  given,
}) => {
  const { id, email } = await given.person({ name: 'Ana' });
  const staff = await site.as(await given.person({ role: 'PeopleAdmin' }), { host: 'elsewhere.example' });
  const link = new URL(secretOn(await (await staff.open(`/people/${id}/password-link`)).submit()));
  expect(link.origin).toBe('http://127.0.0.1:3000');

  const ana = site.anonymous();
  const home = await (await ana.open(link.pathname)).submit({ newPassword: 'correct horse' });
  expect(home.title).toBe('Hello, Ana');

  const session = ana.cookies.guildhall3000_session;
  expect((await home.press('/sign-out')).notice).toBe('You are signed out.');
  ana.cookies.guildhall3000_session = session;
  const refused = await (await ana.open('/teams?search=a')).submit({ email, password: 'wrong' });
  expect([refused.texts('form .alert'), refused.values()]).toMatchObject([
    ['The email or the password is wrong.'],
    { email, password: '' },
  ]);
  expect((await refused.submit({ password: 'correct horse' })).url).toBe('/teams?search=a');
});

test('wrong guesses on the form are counted, and bring up the captcha', async ({ site }) => {
  const form = await site.anonymous().open('/sign-in');
  const widgets = [];
  for (let count = 0; count < 4; count++)
    widgets.push((await form.submit({ email: 'a@example.org', password: 'wrong' })).texts('altcha-widget').length);
  expect(widgets).toEqual([0, 0, 0, 1]);
});

test('a token is shown once, works, and stops when it is revoked', async ({ site, given }) => {
  const member = await site.as(await given.person());
  const token = secretOn(await (await member.open('/account/tokens/new')).submit({ label: 'Script' }));
  const status = async () => (await site.anonymous({ authorization: `Bearer ${token}` }).api('GET /me')).status;
  expect(await status()).toBe(200);

  const account = await member.open('/account');
  expect(account.document.toString()).not.toContain(token);
  await (await member.open(account.document.querySelector('a[href*="/revoke"]').getAttribute('href'))).submit();
  expect(await status()).toBe(401);
});

test('only an Admin makes a password link for someone who has or will have a role', async ({ site, given, app }) => {
  const { id } = await given.person();
  await app.roles.grant(null, { personId: id, role: 'Board', startsAt: '2031-01-01T00:00:00Z' });
  const status = async (role) =>
    (await (await site.as(await given.person({ role }))).api(`POST /people/${id}/password-links`)).status;
  expect([await status('PeopleAdmin'), await status('Admin')]).toEqual([403, 201]);
});

test('a PeopleAdmin cannot take over an account, by a link or by its address', async ({ site, given, app }) => {
  const { id } = await given.person();
  await app.identity.setPassword(null, id, { newPassword: 'correct horse' });
  const { api } = await site.as(await given.person({ role: 'PeopleAdmin' }));
  expect([
    (await api(`POST /people/${id}/password-links`)).status,
    (await api(`PATCH /people/${id}`, { email: 'mine@example.org' })).status,
  ]).toEqual([403, 403]);
});

test('a double click signs in once, and changes a password once', async ({ site, given, app }) => {
  const { id, email } = await given.person();
  await app.identity.setPassword(null, id, { newPassword: 'correct horse' });
  const twice = (form, values) => Promise.all([form.submit(values), form.submit(values)]);

  const visitor = site.anonymous();
  await twice(await visitor.open('/sign-in'), { email, password: 'correct horse' });
  expect((await app.identity.listCredentials(id)).total).toBe(1);

  const passwords = { currentPassword: 'correct horse', newPassword: 'battery staple' };
  const pages = await twice(await visitor.open('/account/password'), passwords);
  expect(pages.map(({ url }) => url)).toEqual(['/account', '/account']);
  expect((await app.audit.list({ action: 'person.passwordSet', actorId: id })).total).toBe(1);
});

test('asking twice for a link with one form sends one', async ({ site, given, app }) => {
  const { id, email } = await given.person();
  await app.identity.setPassword(null, id, { newPassword: 'correct horse' });
  const form = await site.anonymous().open('/sign-in/link');
  await Promise.all([form.submit({ email }), form.submit({ email })]);
  expect((await app.mail.list()).total).toBe(1);
});
