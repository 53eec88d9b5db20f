import { expect } from 'vitest';
import { tally } from '../support/app.ts';
import { solveCaptcha, test } from '../support/mail.ts';

const origin = { address: '127.0.0.1', device: 'Test' };
const newPassword = 'correct horse';
const pathOf = ({ link }) => new URL(link).pathname;
const secretOf = ({ link }) => link.split('/').at(-1);

async function withAccount(app, given, profile) {
  const person = await given.person(profile);
  await app.identity.setPassword(null, person.id, { newPassword });
  return person;
}

test('an invitation lets someone choose a password', async ({ given, site, post }) => {
  const { id } = await given.person({ name: 'Ana' });
  await (await (await site.as(await given.person({ role: 'PeopleAdmin' }))).open(`/people/${id}`)).press('/invite');
  const [mail] = await post();
  expect((await (await site.anonymous().open(pathOf(mail))).submit({ newPassword })).title).toBe('Hello, Ana');
});

test('a sign-in link comes from BASE_URL, survives a scanner, works once, and is stored nowhere', async ({
  app,
  given,
  site,
  post,
  sql,
}) => {
  const { email } = await withAccount(app, given, { name: 'Ana' });
  await (await site.anonymous({ host: 'elsewhere.example' }).open('/sign-in/link')).submit({ email });
  const [mail] = await post();
  expect(mail.link).toMatch(/^https:\/\/club.example\/sign-in\/link\//);

  const scanner = site.anonymous();
  await scanner.request({ method: 'HEAD', url: pathOf(mail) });
  await scanner.open(pathOf(mail));
  expect((await scanner.open('/')).title).toBe('Sign in');
  const stored = await Promise.all([
    sql`select * from mail.messages`,
    sql`select * from jobs.job`,
    sql`select * from identity.links`,
  ]);
  expect(JSON.stringify([stored, site.logs])).not.toContain(secretOf(mail));

  expect((await (await site.anonymous().open(pathOf(mail))).submit()).title).toBe('Hello, Ana');
  expect((await site.anonymous().open(pathOf(mail))).text).toContain('This link has been used');
});

test('a sign-in link lasts 15 minutes from when it is sent, and only one of two racers gets in', async ({
  app,
  given,
  post,
  clock,
}) => {
  const { email } = await withAccount(app, given);
  for (const _each of [1, 2]) await app.identity.requestLink({ email, purpose: 'signIn' }, origin);
  clock.advance({ days: 1 });
  const [first, second] = (await post()).map(secretOf);

  clock.advance({ minutes: 14 });
  expect(await tally([first, first].map((secret) => app.identity.redeemSignInLink(secret, 'Test')))).toEqual({
    ok: 1,
    'identity.linkInvalid': 1,
  });
  clock.advance({ minutes: 1 });
  await expect(app.identity.redeemSignInLink(second, 'Test')).rejects.toMatchObject({ code: 'identity.linkInvalid' });
});

test('a reset ends the old sign-ins and tokens, and is void if the address has changed hands', async ({
  app,
  given,
  post,
}) => {
  const [ana, tom] = [await withAccount(app, given), await withAccount(app, given)];
  const old = [
    await app.identity.startSession(ana.id, 'Old'),
    await app.identity.createToken(ana.id, ana.id, { label: 'Old' }),
  ];
  for (const { email } of [ana, tom]) await app.identity.requestLink({ email, purpose: 'reset' }, origin);
  const secrets = (await post()).map(secretOf);
  await app.people.update(null, tom.id, { email: 'moved@example.org' });

  expect(
    await tally(
      secrets.map((secret) => app.identity.redeemPasswordLink(secret, { newPassword: 'battery staple' }, 'Test')),
    ),
  ).toEqual({ ok: 1, 'identity.linkInvalid': 1 });
  for (const { secret } of old) expect(await app.identity.authenticate(secret)).toBeUndefined();
});

test('strangers, the uninvited and the suspended get no link, and nobody gets a flood', async ({
  app,
  given,
  post,
}) => {
  const [listed, suspended, member] = [
    await given.person(),
    await withAccount(app, given),
    await withAccount(app, given),
  ];
  await app.people.suspend(null, suspended.id, { reason: 'Test' });
  const ask = (email) => app.identity.requestLink({ email, purpose: 'signIn' }, origin);

  expect([await tally(['nobody@example.org', listed.email, suspended.email].map(ask)), await post()]).toEqual([
    { ok: 3 },
    [],
  ]);
  expect(await tally(Array(7).fill(member.email).map(ask))).toEqual({ ok: 5, 'error.tooManyAttempts': 2 });
});

test('signing up needs it to be open, a fresh captcha and the mailed link', async ({ app, post }) => {
  const input = { name: 'Nico', email: 'nico@example.org', language: 'es', captcha: await solveCaptcha(app) };
  await expect(app.identity.signUp(input, origin)).rejects.toMatchObject({ code: 'identity.signUpIsClosed' });
  await app.organisation.update(null, { signUpOpen: true });

  const unsolved = btoa(
    JSON.stringify({ challenge: await app.identity.createCaptcha(), solution: { counter: 1, derivedKey: '00' } }),
  );
  const attempts = [input.captcha, input.captcha, unsolved, 'nonsense', undefined].map((captcha) =>
    app.identity.signUp({ ...input, captcha }, origin),
  );
  expect(await tally(attempts)).toEqual({ ok: 1, 'identity.captchaNeeded': 4 });
  expect(await app.people.findByEmail(input.email)).toBeUndefined();

  const [mail] = await post();
  expect(mail.subject).toMatch(/^Termina tu registro/);
  const { personId } = await app.identity.redeemSignUpLink(secretOf(mail), { newPassword }, 'Test');
  expect(await app.people.get(personId)).toMatchObject({ name: 'Nico', language: 'es', admission: 'new' });
});

test('signing up with a known address mails its owner a way in, and changes nothing', async ({ app, given, post }) => {
  await app.organisation.update(null, { signUpOpen: true });
  const person = await withAccount(app, given);
  await app.identity.signUp({ name: 'Impostor', email: person.email, captcha: await solveCaptcha(app) }, origin);
  expect([(await post()).map(pathOf), await app.people.get(person.id)]).toEqual([
    [expect.stringMatching(/^\/sign-in\/link\//)],
    person,
  ]);
});

test('after three failures a sign-in needs a captcha, and after five it has to wait', async ({ app, given, clock }) => {
  const { email } = await withAccount(app, given);
  const attempt = (password, captcha, address = '127.0.0.1') =>
    app.identity.signIn({ email, password, captcha }, { ...origin, address }).then(
      () => 'ok',
      ({ code }) => code,
    );
  for (const _each of [1, 2, 3]) await attempt('wrong');

  expect([await attempt(newPassword), await attempt(newPassword, await solveCaptcha(app))]).toEqual([
    'identity.captchaNeeded',
    'ok',
  ]);
  for (const _each of [4, 5]) expect(await attempt('wrong', await solveCaptcha(app))).toBe('identity.wrongCredentials');
  expect(await attempt(newPassword, 'any')).toBe('error.tooManyAttempts');
  expect(
    await attempt(newPassword, await solveCaptcha(app), '127.0.0.2'),
    'the member is not locked out elsewhere',
  ).toBe('ok');

  clock.advance({ minutes: 15 });
  for (let count = 0; count < 6; count++) expect(await attempt(newPassword)).toBe('ok');
});

test('a second address counts once it is verified, by its owner, and can then get the notifications', async ({
  app,
  given,
  post,
  site,
}) => {
  const [ana, tom] = [await withAccount(app, given), await given.person()];
  const [browser, email] = [await site.as(ana), 'second@example.org'];
  await (await browser.open('/addresses/new')).submit({ email });
  const [mail] = await post();

  expect([mail.recipients, await app.people.findByEmail(email)]).toEqual([[email], undefined]);
  await expect(app.identity.redeemAddressLink(tom.id, secretOf(mail))).rejects.toMatchObject({
    code: 'identity.linkInvalid',
  });
  await (await browser.open(pathOf(mail))).submit();
  await expect(given.person({ email })).rejects.toMatchObject({ code: 'person.emailTaken' });
  expect(await app.identity.signIn({ email, password: newPassword }, origin)).toMatchObject({ personId: ana.id });

  await (await browser.open('/me/addresses')).submit({ notificationEmail: email });
  await app.tasks.create(tom.id, { title: 'A', assigneeId: ana.id });
  expect(await post()).toMatchObject([{ recipients: [email] }]);
  expect(
    (await browser.api('PUT /me/addresses', { email: tom.email, notificationEmail: email, keep: [] })).body.code,
  ).toBe('person.notYourAddress');
  expect((await browser.api(`PATCH /people/${ana.id}`, { email: 'unproved@example.org' })).status).toBe(403);
});
