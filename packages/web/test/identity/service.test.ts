import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';

const password = 'correct horse';
const from = (address = '127.0.0.1') => ({ address, device: 'Test' });

async function withAccount(app, given) {
  const person = await given.person();
  await app.identity.setPassword(null, person.id, { newPassword: password });
  return person;
}

test('a sign-in lasts thirty days, and a token until it is revoked', async ({ app, given, clock }) => {
  const { id, email } = await withAccount(app, given);
  const session = await app.identity.signIn({ email: email.toUpperCase(), password }, from());
  const token = await app.identity.createToken(id, id, { label: 'Script' });
  const working = async () => [
    Boolean(await app.identity.authenticate(session.secret)),
    Boolean(await app.identity.authenticate(token.secret)),
  ];

  clock.advance({ days: 29 });
  expect(await working()).toEqual([true, true]);
  clock.advance({ days: 1 });
  expect(await working()).toEqual([false, true]);
  await app.identity.revoke(id, token.id);
  expect(await working()).toEqual([false, false]);

  await app.identity.sweep();
  await expect(app.identity.getCredential(session.id)).rejects.toMatchObject({ code: 'error.notFound' });
});

test('no secret is stored', async ({ app, given, sql }) => {
  const { id, email } = await withAccount(app, given);
  const issued = [
    await app.identity.signIn({ email, password }, from()),
    await app.identity.createToken(id, id, { label: 'A' }),
    await app.identity.issuePasswordLink(null, id),
  ];

  const stored = JSON.stringify(
    await Promise.all(
      ['accounts', 'credentials', 'links', 'attempts'].map((table) => sql`select * from identity.${sql(table)}`),
    ),
  );
  expect(stored).toContain(id);
  for (const secret of [password, email, ...issued.map((each) => each.secret)]) expect(stored).not.toContain(secret);
});

test('failures and throttling look the same with an account, without one and for a stranger', async ({
  app,
  given,
}) => {
  const emails = [(await withAccount(app, given)).email, (await given.person()).email, 'nobody@example.org'];
  for (const email of emails) {
    const guesses = Array.from({ length: 5 }, () => app.identity.signIn({ email, password: 'wrong' }, from()));
    expect(await tally(guesses)).toEqual({ 'identity.wrongCredentials': 3, 'identity.captchaNeeded': 2 });
  }
});

test('changing the password needs the old one, and ends the other sign-ins', async ({ app, given }) => {
  const { id, email } = await withAccount(app, given);
  const [here, there] = [await app.identity.startSession(id, 'Here'), await app.identity.startSession(id, 'There')];
  const change = (currentPassword, newPassword) =>
    app.identity.changePassword(id, { currentPassword, newPassword }, here.id);

  await expect(change('wrong', 'battery staple')).rejects.toMatchObject({ code: 'identity.wrongPassword' });
  await expect(change(password, 'short')).rejects.toMatchObject(invalid({ newPassword: 'validation.tooShort' }));
  await change(password, 'battery staple');

  expect([await app.identity.authenticate(here.secret), await app.identity.authenticate(there.secret)]).toMatchObject([
    { id: here.id },
    undefined,
  ]);
  expect(
    await tally([password, 'battery staple'].map((each) => app.identity.signIn({ email, password: each }, from()))),
  ).toEqual({ 'identity.wrongCredentials': 1, ok: 1 });
});

test('a password link works once, outlives a refused password, and expires', async ({ app, given, clock }) => {
  const { id } = await given.person();
  const redeem = ({ secret }, newPassword = password) =>
    app.identity.redeemPasswordLink(secret, { newPassword }, 'Test');
  const [replaced, link] = [
    await app.identity.issuePasswordLink(null, id),
    await app.identity.issuePasswordLink(null, id),
  ];

  expect(await tally([redeem(replaced), redeem(link, 'short')])).toEqual({
    'identity.linkInvalid': 1,
    'error.invalidInput': 1,
  });
  expect(await tally([redeem(link), redeem(link)])).toEqual({ ok: 1, 'identity.linkInvalid': 1 });

  const late = await app.identity.issuePasswordLink(null, id);
  clock.advance({ days: 2 });
  await expect(redeem(late)).rejects.toMatchObject({ code: 'identity.linkInvalid' });
});

test('a suspension is told only to someone with the password, and lifting it revives nothing', async ({
  app,
  given,
}) => {
  const { id, email } = await withAccount(app, given);
  const [token, link] = [
    await app.identity.createToken(id, id, { label: 'A' }),
    await app.identity.issuePasswordLink(null, id),
  ];
  await app.people.suspend(null, id, { reason: 'Test' });

  await expect(app.identity.signIn({ email, password: 'wrong' }, from())).rejects.toMatchObject({
    code: 'identity.wrongCredentials',
  });
  await expect(app.identity.signIn({ email, password }, from())).rejects.toMatchObject({ code: 'identity.suspended' });
  await app.people.reinstate(null, id);
  expect(await app.identity.authenticate(token.secret)).toBeUndefined();
  await expect(app.identity.checkLink('password', link.secret)).rejects.toMatchObject({ code: 'identity.linkInvalid' });
});
