import { vouchedAddress } from '@guildhall/domain/sso';
import { expect } from 'vitest';
import { givenKeyholder } from '../factors/given.ts';
import { test } from '../support/app.ts';
import { client, startProvider } from './provider.ts';

async function arrange({ app, site }, accounts, trustedDomain = null) {
  const { issuer, visit } = await startProvider(accounts);
  await app.sso.setProvider(null, { label: 'Sample ID', issuer, ...client, trustedDomain });
  const leave = async (visitor, subject, url = '/sign-in/provider?back=/tasks') =>
    visit((await visitor.request({ url })).headers.location, subject);
  const journey = async (subject, visitor = site.anonymous(), url = undefined) =>
    visitor.open(await leave(visitor, subject, url));
  return { issuer, leave, journey };
}

const refusal = expect.stringContaining('not connected to anyone');
const verified = (email) => ({ email, email_verified: true });

test('someone connects while signed in, and is then known by their subject and not their address', async ({
  app,
  given,
  site,
}) => {
  const [ana, bo] = [await given.person(), await given.person()];
  const { journey } = await arrange({ app, site }, { a: verified(bo.email) });
  expect((await site.anonymous().open('/sign-in')).text).toContain('Sign in with Sample ID');
  expect((await journey('a')).text).toEqual(refusal);

  expect((await journey('a', await site.as(ana), '/account/provider')).notice).toBe('Connected to single sign-on');
  expect((await journey('a', await site.as(bo), '/account/provider')).text).toContain('someone else');
  const visitor = site.anonymous();
  expect((await journey('a', visitor)).url).toBe('/tasks');
  expect(await app.identity.authenticate(visitor.cookies.guildhall3000_session)).toMatchObject({ personId: ana.id });

  await app.people.suspend(null, ana.id, { reason: 'A test' });
  expect((await journey('a')).text).toContain('suspended');
});

test('only a verified address in the trusted domain finds its owner, and only once', async ({ app, given, site }) => {
  const [ana, outsider] = [await given.person(), await given.person({ email: 'x@notexample.org' })];
  const accounts = {
    unverified: { email: ana.email, email_verified: false },
    silent: { email: ana.email },
    outside: verified(outsider.email),
    real: verified(ana.email.toUpperCase()),
    successor: verified(ana.email),
  };
  const { journey } = await arrange({ app, site }, accounts, 'Example.org');

  for (const subject of ['unverified', 'silent', 'outside'])
    expect((await journey(subject)).text, subject).toEqual(refusal);
  expect((await journey('real')).url).toBe('/tasks');
  expect((await journey('successor')).text).toEqual(refusal);
});

test('someone who only ever used the provider has an account, which no password opens and no PeopleAdmin takes', async ({
  app,
  given,
  site,
}) => {
  const [ana, staff] = [await given.person(), await given.person()];
  await app.roles.grant(null, { personId: staff.id, role: 'PeopleAdmin' });
  const asStaff = await site.as(staff);
  const offer = async () => (await asStaff.request({ url: `/people/${ana.id}/password-link` })).statusCode;
  const { journey } = await arrange({ app, site }, { a: verified(ana.email) }, 'example.org');
  expect(await offer()).toBe(200);

  await journey('a');

  expect(await offer()).toBe(403);
  expect(await app.identity.withAccounts([ana.id])).toEqual([ana.id]);
  await expect(
    app.identity.signIn({ email: ana.email, password: 'any password' }, { address: '127.0.0.1', device: 'Test' }),
  ).rejects.toMatchObject({ code: 'identity.wrongCredentials' });
});

test("Google's word counts only for an account that the domain's owner runs", () => {
  const provider = { issuer: 'https://accounts.google.com', trustedDomain: 'example.org' };
  const vouched = (hostedDomain) =>
    vouchedAddress(provider, { email: 'a@example.org', isVerified: true, hostedDomain });
  expect([undefined, 'example.com', 'example.org'].map(vouched)).toEqual([undefined, undefined, 'a@example.org']);
});

test('an answer works once, in the browser that asked, and does not get round a second factor', async ({
  app,
  given,
  site,
  clock,
}) => {
  const { person, code } = await givenKeyholder({ app, given, clock });
  const { leave, journey } = await arrange({ app, site }, { a: verified(person.email) }, 'example.org');
  const [own, other] = [site.anonymous(), site.anonymous()];
  const answer = await leave(own, 'a');
  const ticket = own.cookies.guildhall3000_pending;

  expect((await other.open(answer)).text).toContain('lapsed');
  await leave(other, 'a');
  expect((await other.open(answer)).text).toContain('did not go along');
  const step = await own.open(answer);
  expect([step.title, (await step.submit({ code: code() })).url]).toEqual(['Second step', '/tasks']);
  other.cookies.guildhall3000_pending = ticket;
  expect((await other.open(answer)).text).toContain('invalid_grant');
  expect((await journey('')).text).toContain('access_denied');
});

test('settings are tried before they are saved, the secret is never shown, and another issuer ends connections', async ({
  app,
  given,
  site,
  sql,
}) => {
  const admin = await given.person({ role: 'Admin' });
  const { issuer, journey } = await arrange({ app, site }, {});
  const browser = await site.as(admin);
  await journey('a', browser, '/account/provider');
  const form = await browser.open('/single-sign-on');

  expect((await form.submit({ issuer: 'http://provider.invalid' })).errors.issuer).toContain('https://');
  expect((await form.submit({ issuer: `${issuer}/elsewhere` })).errors.clientSecret).toBeDefined();
  expect((await form.submit({ issuer: `${issuer}/elsewhere`, clientSecret: 'x' })).text).toContain('did not go along');
  await form.submit({ label: 'Renamed' });
  expect((await journey('a')).url).toBe('/tasks');
  const stored = [
    form.values(),
    (await browser.api('GET /single-sign-on')).body,
    await sql`table sso.providers`,
    await sql`table audit.details`,
  ];
  expect(JSON.stringify(stored)).not.toContain(client.clientSecret);

  await app.sso.setProvider(null, { label: 'Next', issuer: (await startProvider({})).issuer, ...client });
  expect(await app.sso.connectedAt(admin.id)).toBeNull();
});
