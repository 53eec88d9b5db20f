import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';

const answers = {
  organisationName: 'Sample Club',
  timeZone: 'Europe/Madrid',
  currency: 'EUR',
  name: 'Ana',
  email: 'ana@example.org',
  newPassword: 'correct horse',
};

test('set-up makes the first Admin once, whichever links are tried', async ({ app }) => {
  const links = [await app.setup.begin(), await app.setup.begin(), 'guessed'];
  const attempts = links.map((secret, index) =>
    app.setup.complete(secret, { ...answers, email: `a${index}@example.org` }, 'Test'),
  );

  expect(await tally(attempts)).toEqual({ ok: 1, 'identity.linkInvalid': 2 });
  expect((await app.roles.list()).rows).toMatchObject([{ name: 'Ana', role: 'Admin' }]);
  expect(await app.setup.begin()).toBeUndefined();
});

test('a refused set-up changes nothing, and the link still works', async ({ app }) => {
  const secret = await app.setup.begin();
  await expect(app.setup.complete(secret, { ...answers, timeZone: 'Mars' }, 'Test')).rejects.toMatchObject(
    invalid({ timeZone: 'organisation.unknownTimeZone' }),
  );
  expect((await app.people.list()).total).toBe(0);

  const session = await app.setup.complete(secret, answers, 'Test');
  expect(await app.roles.heldBy((await app.identity.authenticate(session.secret)).personId)).toEqual(['Admin']);
});

test('an earlier set-up link is of no use once the operator has made an Admin', async ({ app }) => {
  const secret = await app.setup.begin();
  await app.setup.appointAdministrator({ name: 'Tom', email: 'tom@example.org' });
  await expect(app.setup.complete(secret, answers, 'Test')).rejects.toMatchObject({ code: 'setup.alreadyDone' });
});

test('appointing an administrator lets a suspended person back in, and can be repeated', async ({ app, given }) => {
  const { id, name, email } = await given.person();
  await app.people.suspend(null, id, { reason: 'Test' });
  await app.setup.appointAdministrator({ name, email });

  const secret = await app.setup.appointAdministrator({ name, email });
  expect(await app.identity.redeemPasswordLink(secret, { newPassword: 'correct horse' }, 'Test')).toMatchObject({
    personId: id,
  });
  expect(await app.roles.heldBy(id)).toEqual(['Admin']);
});

test('sample data grows with its scale, has a history, and is added once', async ({ app }) => {
  await app.setup.addSampleData(null, { scale: 2 });

  const lists = [
    app.people.list(),
    app.tasks.list(),
    app.tasks.list({ state: 'open' }),
    app.audit.list({ action: 'task.created' }),
  ];
  expect((await Promise.all(lists)).map(({ total }) => total)).toEqual([100, 2000, 100, 2000]);
  await expect(app.setup.addSampleData(null)).rejects.toMatchObject({ code: 'setup.samplesExist' });
});
