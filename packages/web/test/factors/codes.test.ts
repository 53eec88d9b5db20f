import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { codes } from '../../../infrastructure/src/factors/codes.ts';
import { test } from '../support/app.ts';
import { givenKeyholder, origin, password } from './given.ts';

const wrong = { code: 'identity.wrongCode' };

test('codes agree with the test vectors of RFC 6238, and are taken one step to either side', async () => {
  const at = (seconds) => new Date(seconds * 1000).toISOString();
  const stepOf = (code, seconds) => codes.stepOf('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', code, at(seconds));

  expect([await stepOf('287082', 59), await stepOf('081804', 1111111109)]).toEqual([1, 37037036]);
  expect([await stepOf('287082', 89), await stepOf('287082', 90)]).toEqual([1, undefined]);
});

test('a password, a mailed link and a reset each stop at the second step', async ({ app, given, clock, site }) => {
  const { person, code } = await givenKeyholder({ app, given, clock });
  const ways = [
    ['/sign-in?back=/tasks', { email: person.email, password }, '/tasks'],
    [`/sign-in/link/${await given.link('signIn', person.id)}`, {}, '/'],
    [`/password/${await given.link('reset', person.id)}`, { newPassword: 'another long one' }, '/'],
  ];

  for (const [path, values, end] of ways) {
    const visitor = site.anonymous();
    const step = await (await visitor.open(path)).submit(values);
    const half = visitor.cookies.guildhall3000_pending;
    expect([step.title, await app.identity.authenticate(half)]).toEqual(['Second step', undefined]);
    expect((await visitor.open('/account')).title).toBe('Sign in');
    expect((await step.submit({ code: code() })).url).toBe(end);
    expect((await visitor.open('/account')).title).toBe('Account');
    await expect(app.factors.completeSignIn(half, { code: code() }, '')).rejects.toMatchObject({
      code: 'identity.signInLapsed',
    });
  }
});

test('a program finishes its sign-in through the API, within a quarter of an hour', async ({
  app,
  given,
  clock,
  site,
}) => {
  const { person, code } = await givenKeyholder({ app, given, clock });
  const { api } = site.anonymous();
  const begin = async () => (await api('POST /sign-ins', { email: person.email, password })).body;
  const [{ secret, awaitsFactor }, late] = [await begin(), await begin()];
  const me = async (token) => (await api('GET /me', undefined, { authorization: `Bearer ${token}` })).status;

  expect([awaitsFactor, await me(secret)]).toEqual([true, 401]);
  expect(await me((await api('POST /sign-ins/code', { secret, code: code() })).body.secret)).toBe(200);
  clock.advance({ minutes: 15 });
  expect((await api('POST /sign-ins/code', { secret: late.secret, code: code() })).body.code).toBe(
    'identity.signInLapsed',
  );
});

test('a code and a recovery code each work once, also when sent at the same moment', async ({ app, given, clock }) => {
  const { code, recoveryCodes, begin, person } = await givenKeyholder({ app, given, clock });
  const other = await givenKeyholder({ app, given, clock });

  for (const typed of [code(), ` ${recoveryCodes[0].toUpperCase()} `]) {
    const halves = [await begin(), await begin(), await begin()];
    const results = await Promise.allSettled(
      halves.map((half) => app.factors.completeSignIn(half, { code: typed }, '')),
    );
    expect(results.map(({ reason }) => reason?.code ?? 'in').sort()).toEqual([wrong.code, wrong.code, 'in']);
    clock.advance({ minutes: 15 });
  }
  await expect(app.factors.completeSignIn(await begin(), { code: other.recoveryCodes[0] }, '')).rejects.toMatchObject(
    wrong,
  );
  expect((await app.factors.statusOf(person.id)).recoveryCodesLeft).toBe(9);
});

test('guessing is paused after five, and ends after thirty until a recovery code is used', async ({
  app,
  given,
  clock,
}) => {
  const { code, recoveryCodes, begin } = await givenKeyholder({ app, given, clock });
  for (let round = 0; round < 6; round++) {
    const half = await begin();
    const results = await Promise.allSettled(
      Array.from({ length: 8 }, () => app.factors.completeSignIn(half, { code: '000000' }, '')),
    );
    expect(results.filter(({ reason }) => reason.code === wrong.code)).toHaveLength(5);
    clock.advance({ minutes: 15 });
  }

  await expect(app.factors.completeSignIn(await begin(), { code: code() }, '')).rejects.toMatchObject({
    code: 'factor.spent',
  });
  await app.factors.completeSignIn(await begin(), { code: recoveryCodes[1] }, '');
  expect(await app.factors.completeSignIn(await begin(), { code: code() }, '')).toMatchObject({ awaitsFactor: false });
});

test('a secret that no key opens says so, and leaves the recovery codes working', async ({
  app,
  given,
  clock,
  sql,
}) => {
  const { code, recoveryCodes, begin, secret } = await givenKeyholder({ app, given, clock });
  expect(JSON.stringify([await sql`table factors.factors`, await sql`table factors.recovery_codes`])).not.toMatch(
    new RegExp(`${secret}|${recoveryCodes[0]}`),
  );
  await sql`update factors.factors set material = reverse(material)`;

  await expect(app.factors.completeSignIn(await begin(), { code: code() }, '')).rejects.toMatchObject({
    code: 'factor.unreadable',
  });
  expect(await app.factors.completeSignIn(await begin(), { code: recoveryCodes[0] }, '')).toMatchObject({
    kind: 'session',
  });
});

test('a role that needs a factor opens nothing else until one is added, and tokens go on', async ({
  app,
  given,
  site,
}) => {
  const treasurer = await given.person({ role: 'FinanceAdmin' });
  const [browser, elsewhere] = [await site.as(treasurer), await site.as(treasurer)];
  const token = await app.identity.createToken(null, treasurer.id, { label: 'Books' });
  await expect(app.factors.requireFor(null, { roles: ['Treasurer'] })).rejects.toMatchObject({
    issues: [{ field: 'roles' }],
  });
  await app.factors.requireFor(null, { roles: ['FinanceAdmin'] });

  expect((await browser.open('/bills')).url).toBe('/account/factors');
  expect((await browser.api('POST /tokens', { label: 'Way round' })).body.code).toBe('error.factorRequired');
  expect((await browser.api('GET /bills', undefined, { authorization: `Bearer ${token.secret}` })).status).toBe(200);
  expect((await (await site.as(await given.person())).open('/tasks')).url).toBe('/tasks');

  const form = await browser.open('/account/factors/authenticator');
  const code = new TOTP({ secret: form.texts('code')[0] }).generate({
    timestamp: Date.parse(app.guildhall.clock.now()),
  });
  const refused = await form.submit({ code: '12345' });
  expect((await refused.submit({ code })).texts('main li')).toHaveLength(10);
  expect([(await browser.open('/bills')).url, (await elsewhere.open('/bills')).title]).toEqual(['/bills', 'Sign in']);
});

test('an Admin takes lost factors away, the owner is told, and the password then suffices', async ({
  app,
  given,
  clock,
  site,
  sql,
}) => {
  const { person } = await givenKeyholder({ app, given, clock });
  const admin = await site.as(await given.person({ role: 'Admin' }));

  await (await admin.open(`/people/${person.id}/factors/reset`)).submit();

  expect(await app.factors.statusOf(person.id)).toEqual({ factors: [], recoveryCodesLeft: 0 });
  expect(await app.identity.signIn({ email: person.email, password }, origin)).toMatchObject({ awaitsFactor: false });
  expect(
    await sql`select from mail.messages where person_id = ${person.id} and subject ->> 'key' = 'factor.mail.subject'`,
  ).toHaveLength(2);
});
