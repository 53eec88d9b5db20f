import { inspect } from 'node:util';
import { expect } from 'vitest';
import { invalid } from '../support/app.ts';
import { columnsIn } from '../support/catalogue.ts';
import { accountOf, administrator, connect, faults, link, people, refusing, test } from './given.ts';

const provision = (app, { id }, address = 'ann@club.example', fields = {}) =>
  app.workspace.provision(null, { personId: id, givenName: 'Ann', familyName: 'Sample', address, ...fields });

async function columnsWith(sql, secret) {
  const columns = (await columnsIn(sql)).filter(({ type }) => /text|json/.test(type));
  const quoted = ({ schema, table, column, name }) =>
    `select '${name}' as name from "${schema}"."${table}" where strpos("${column}"::text, $1) > 0`;
  return (await sql.unsafe(columns.map(quoted).join(' union '), [secret])).map(({ name }) => name);
}

test('a new account gets the mail and the groups, and its password goes to the old address and rests nowhere', async ({
  app,
  given,
  google,
  post,
  sql,
}) => {
  const [ann] = await people(given, 'ann');
  const group = google.addGroup('crew@club.example');
  await connect(app);
  await link(app, await given.team({ members: [ann] }), group);
  await app.workspace.deliver();
  await post();

  const { id } = await provision(app, ann, 'Ann@club.example', { orgUnit: '/Members' });
  const user = google.user('ann@club.example');
  expect(user).toMatchObject({ changePasswordAtNextLogin: true, recoveryEmail: ann.email, orgUnitPath: '/Members' });
  expect([await columnsWith(sql, user.password), await columnsWith(sql, 'PRIVATE KEY')]).toEqual([[], []]);
  expect(await columnsWith(sql, '/Members')).toEqual(['workspace.accounts.org_unit']);
  await app.workspace.deliver();
  expect(await post()).toMatchObject([{ to: [{ address: ann.email }], text: expect.stringContaining(user.password) }]);
  expect([(await app.people.get(ann.id)).notificationEmail, google.membersOf(group)]).toEqual([
    user.primaryEmail,
    [user.primaryEmail],
  ]);
  await app.workspace.deliver();
  expect(await sql`select from workspace.accounts where sealed_password is not null`).toHaveLength(0);

  const first = Object.assign(user, { changePasswordAtNextLogin: false }).password;
  expect(await app.workspace.resetPassword(null, id)).toEqual({ password: null });
  expect(await post()).toMatchObject([{ to: [{ address: ann.email }], text: expect.stringContaining(user.password) }]);
  expect([user.password === first, user.changePasswordAtNextLogin]).toEqual([false, true]);
  expect(await app.workspace.exportPersonalData(ann.id)).toMatchObject({
    accounts: [{ address: user.primaryEmail }],
    access: [{ to: 'crew', address: user.primaryEmail }],
  });

  await app.people.suspend(null, ann.id, { reason: 'Test' });
  expect((await app.workspace.status()).leftBehind).toBe(1);
  await app.workspace.suspendAccount(null, id);
  expect([user.suspended, (await app.workspace.status()).leftBehind]).toEqual([true, 0]);
  expect(await app.people.get(ann.id)).toMatchObject({ notificationEmail: null, otherEmails: [] });
  await app.workspace.reinstateAccount(null, id);
  expect(user.suspended).toBe(false);
});

test('an address that is in use is never adopted, and a refusal tells no password', async ({ app, given, google }) => {
  const [ann] = await people(given, 'ann', 'ben@club.example');
  await connect(app);
  google.addUser('old@club.example');
  google.addGroup('crew@club.example');
  for (const address of ['old@club.example', 'crew@club.example', 'ben@club.example'])
    await expect(provision(app, ann, address)).rejects.toMatchObject({ code: 'workspace.problem.addressTaken' });
  await expect(provision(app, ann, 'ann@club.example', { familyName: ' ' })).rejects.toMatchObject(
    invalid({ familyName: 'validation.required' }),
  );
  const [unreachable] = await app.people.enrol(null, [{ name: 'No address' }]);
  await expect(provision(app, unreachable)).rejects.toMatchObject({ code: 'workspace.noPersonalAddress' });

  // The fake quotes the request, as the client's own error does.
  const error = await provision(app, ann, 'ann@elsewhere.example').catch((thrown) => thrown);
  expect(error.params).toEqual({ detail: '400 invalid' });
  expect(inspect(error, { depth: null })).not.toMatch(/"password"|elsewhere/);
  expect([(await app.workspace.listAccounts()).total, google.users.size]).toEqual([0, 2]);
});

test('an account whose making got no answer is finished by a job, once', async ({
  app,
  given,
  google,
  clock,
  post,
}) => {
  const [ann] = await people(given, 'ann');
  await connect(app);
  google.fault = (route) =>
    route.includes('/users/')
      ? refusing(412, 'conditionNotMet', 'User creation is not complete.')
      : route.endsWith('/users') && google.users.size === 1 && faults.lost;
  expect(await provision(app, ann)).toMatchObject({ state: 'creating', problem: { cause: 'notReady' } });
  await expect(provision(app, ann, 'again@club.example')).rejects.toMatchObject({ code: 'workspace.hasAccount' });

  google.fault = () => undefined;
  await app.workspace.refreshAccounts();
  clock.advance({ minutes: 1 });
  await Promise.all([app.workspace.deliver(), app.workspace.deliver()]);
  expect((await app.workspace.listAccounts({ search: 'ann' })).rows).toMatchObject([
    { state: 'active', personId: ann.id },
  ]);
  expect(await post()).toMatchObject([{ text: expect.stringContaining(google.user('ann@club.example').password) }]);
});

test("accounts are linked by hand, follow a merge, and Google's administrators are out of reach", async ({
  app,
  given,
  google,
}) => {
  const [ann, twin] = await people(given, 'ann', 'twin');
  const [shared, promoted] = [google.addUser('info@club.example'), google.addUser('ann@club.example')];
  await connect(app);
  const [info, own] = [await accountOf(app, shared.primaryEmail), await accountOf(app, promoted.primaryEmail, twin)];
  expect((await app.workspace.resetPassword(null, info.id)).password).toBe(shared.password);

  promoted.isDelegatedAdmin = true;
  for (const { id } of [own, await accountOf(app, administrator)])
    for (const change of [app.workspace.resetPassword, app.workspace.suspendAccount])
      await expect(change(null, id)).rejects.toMatchObject({ code: 'workspace.administersGoogle' });

  await app.workspace.setOwner(null, info.id, { personId: ann.id });
  const merge = () => app.duplicates.merge(null, { survivorId: ann.id, duplicateId: twin.id });
  await expect(merge()).rejects.toMatchObject({ name: 'RuleViolation' });
  google.users.delete(shared.id);
  await app.workspace.refreshAccounts();
  await merge();
  expect((await app.workspace.listAccounts({ personId: ann.id })).rows).toMatchObject([{ id: own.id }]);
});
