import { expect } from 'vitest';
import { historyOf, tally, test } from '../support/app.ts';

const termOf = async (app, person) => (await app.roles.list({ personId: person.id })).rows[0];

test('a role counts from its start until its end', async ({ app, given, clock }) => {
  const { id } = await given.person();
  await app.roles.grant(null, {
    personId: id,
    role: 'Board',
    startsAt: '2030-03-02T14:00:00+02:00',
    endsAt: '2030-03-03T12:00:00Z',
  });

  const held = [];
  for (let day = 0; day < 3; day++, clock.advance({ days: 1 })) held.push(await app.roles.heldBy(id));
  expect(held).toEqual([[], ['Board'], []]);
});

test('terms of one person and role may touch but never overlap, even when granted at once', async ({ app, given }) => {
  const { id: personId } = await given.person();
  const grant = (role, startsAt, endsAt) =>
    app.roles.grant(null, {
      personId,
      role,
      startsAt: `${startsAt}T00:00:00Z`,
      endsAt: endsAt && `${endsAt}T00:00:00Z`,
    });

  expect(await tally([1, 2, 3].map(() => grant('Board', '2030-01-01', '2031-01-01')))).toEqual({
    ok: 1,
    'role.overlaps': 2,
  });
  expect(await tally([grant('Board', '2031-01-01'), grant('TeamsAdmin', '2030-06-01')])).toEqual({ ok: 2 });
  await expect(grant('Board', '2040-01-01')).rejects.toMatchObject({ code: 'role.overlaps' });
  await expect(grant('Admin', '2030-01-01', '2030-01-01')).rejects.toMatchObject({ code: 'role.endsBeforeStart' });
});

test('an ended term stays on record, and the role can be granted again', async ({ app, given, clock }) => {
  const person = await given.person({ role: 'Board' });
  clock.advance({ days: 1 });
  const ended = await app.roles.end(null, (await termOf(app, person)).id, { reason: 'Stepped down' });
  await app.roles.grant(null, { personId: person.id, role: 'Board' });

  await expect(app.roles.end(null, ended.id)).rejects.toMatchObject({ code: 'role.alreadyEnded' });
  expect((await app.roles.list({ sort: 'startsAt' })).rows).toMatchObject([
    { phase: 'ended', endsAt: clock.now() },
    { phase: 'current' },
  ]);
  expect(await historyOf(app, person.id)).toEqual([
    'person.created',
    'person.roleGranted',
    'person.roleEnded',
    'person.roleGranted',
  ]);
});

test('a term that is ended before it starts never counts', async ({ app, given, clock }) => {
  const { id: personId } = await given.person();
  const { id } = await app.roles.grant(null, { personId, role: 'Board', startsAt: '2030-03-02T12:00:00Z' });
  await app.roles.end(null, id);
  clock.advance({ days: 1 });
  expect(await app.roles.heldOrDue(personId)).toEqual([]);
});

test('the last Admin cannot be removed, suspended or deleted, and a passing or suspended one is no relief', async ({
  app,
  given,
}) => {
  const [admin, suspended, passing] = [await given.admin(), await given.admin(), await given.person()];
  await app.people.suspend(null, suspended.id, { reason: 'Test' });
  await app.roles.grant(null, { personId: passing.id, role: 'Admin', endsAt: '2030-04-01T00:00:00Z' });
  const { secret } = await app.identity.createToken(null, admin.id, { label: 'Kept' });
  const { id } = await termOf(app, admin);

  const attempts = [
    app.roles.end(null, id),
    app.people.suspend(null, admin.id, { reason: 'Test' }),
    app.people.delete(null, admin.id),
  ];
  expect(await tally(attempts)).toEqual({ 'role.lastAdmin': 3 });
  expect(await app.identity.authenticate(secret)).toMatchObject({ personId: admin.id });
});

test('Admins who all remove each other at once leave one', async ({ app, given }) => {
  const admins = await Promise.all([1, 2, 3, 4, 5, 6].map(() => given.admin()));
  const terms = await Promise.all(admins.map((admin) => termOf(app, admin)));

  const removals = admins.map(({ id }, index) =>
    index % 2 ? app.people.suspend(null, id, { reason: 'Test' }) : app.roles.end(null, terms[index].id),
  );
  expect(await tally(removals)).toEqual({ ok: 5, 'role.lastAdmin': 1 });
  expect(await app.roles.hasAdmin()).toBe(true);
});
