import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';
import { restrict } from '../support/restrict.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

test('someone removed from a hidden team loses their places and turns, and reads no more of it', async ({
  app,
  given,
}) => {
  const [leaver, stayer] = await givenPeople(app, 2);
  const { team, shift } = await givenRota({ app, given }, { joining: 'hidden', members: [leaver, stayer] });
  const [held, awaited] = [await shift(), await shift(hours(13, 15))];
  await signUpAll(app, [leaver, stayer], held);
  await signUpAll(app, [stayer, leaver], awaited);
  const { secret } = await app.shifts.issueFeed(leaver.id);

  await app.teams.removeMember(null, team.id, leaver.id);
  await app.shifts.update(null, held.id, { title: 'Later' });

  expect([await statesOf(app, held), await statesOf(app, awaited)]).toEqual([
    ['cancelled', 'confirmed'],
    ['confirmed', 'cancelled'],
  ]);
  expect([await app.shifts.readFeed(secret), (await app.shifts.listSignUps(leaver.id)).rows]).toEqual([[], []]);
  expect((await app.shifts.exportPersonalData(leaver.id)).signUps).toMatchObject([{ shift: null }, { shift: null }]);
});

test('leaving a team that everyone can see costs no place', async ({ app, given }) => {
  const person = await given.person();
  const { team, shift } = await givenRota({ app, given }, { members: [person] });
  const morning = await shift();
  await app.shifts.signUp(person.id, morning.id);

  await app.teams.removeMember(person.id, team.id, person.id);

  expect(await statesOf(app, morning)).toEqual(['confirmed']);
});

test.for([
  ['the team becomes hidden', ({ app, team }) => app.teams.update(null, team.id, { joining: 'hidden' })],
  [
    'the rota goes to a hidden team',
    async ({ app, given, rota, member }) =>
      app.shifts.updateRota(null, rota.id, { teamId: (await given.team({ joining: 'hidden', members: [member] })).id }),
  ],
])('outsiders lose their places when %s', async ([, hide], { app, given }) => {
  const [outsider, second, member] = await givenPeople(app, 3);
  const { team, rota, shift } = await givenRota({ app, given }, { members: [member] });
  const morning = await shift();
  await signUpAll(app, [outsider, second, member], morning);

  await hide({ app, given, team, rota, member });

  expect(await statesOf(app, morning)).toEqual(['cancelled', 'cancelled', 'confirmed']);
  expect(await newsOf(app, outsider)).toEqual(['shiftSignUp.news.cancelled']);
});

test.for([
  ['leaves it', ({ teams }, { department, person }) => teams.removeMember(null, department.id, person.id)],
  [
    'stands down',
    ({ teams }, { department, person }) => teams.changeMember(null, department.id, person.id, { role: 'member' }),
  ],
  ['loses the sub-team', ({ teams }, { team }) => teams.update(null, team.id, { parentId: null })],
])("a department's coordinator who %s loses their place with its hidden sub-team", async ([, end], { app, given }) => {
  const person = await given.person();
  const department = await given.team({ coordinators: [person] });
  const { team, shift } = await givenRota({ app, given }, { joining: 'hidden', parentId: department.id });
  const morning = await shift();
  await app.shifts.signUp(person.id, morning.id);

  await end(app, { department, team, person });

  expect(await statesOf(app, morning)).toEqual(['cancelled']);
});

test('a role that let someone know of a hidden team takes their place with it, ended or run out', async ({
  app,
  given,
  clock,
}) => {
  const people = await givenPeople(app, 2);
  const morning = await (await givenRota({ app, given }, { joining: 'hidden' })).shift({ maximum: 2 });
  const { id } = await app.roles.grant(null, { personId: people[0].id, role: 'Board' });
  await app.roles.grant(null, { personId: people[1].id, role: 'TeamsAdmin', endsAt: '2030-03-02T00:00:00Z' });
  await signUpAll(app, people, morning);

  await app.roles.end(null, id);
  await app.roles.announceEnds();
  expect(await statesOf(app, morning)).toEqual(['cancelled', 'confirmed']);

  clock.advance({ days: 1 });
  await Promise.all([app.roles.announceEnds(), app.roles.announceEnds()]);
  await app.shifts.assign(null, morning.id, { personId: people[1].id });
  await app.roles.announceEnds();
  expect(await statesOf(app, morning)).toEqual(['cancelled', 'cancelled', 'confirmed']);
});

test("a deleted team's rotas are closed until it is restored", async ({ app, given }) => {
  const people = await givenPeople(app, 2);
  const { team, event, shift } = await givenRota({ app, given });
  const morning = await shift();
  await signUpAll(app, people, morning);

  await app.teams.delete(null, team.id);

  expect([await statesOf(app, morning), await app.shifts.schedule(event.id)]).toEqual([['cancelled', 'cancelled'], []]);
  await expect(app.shifts.signUp(people[0].id, morning.id)).rejects.toMatchObject({ code: 'rota.teamDeleted' });
  await expect(shift()).rejects.toMatchObject({ code: 'rota.teamDeleted' });
  await app.teams.restore(null, team.id);
  expect(await app.shifts.signUp(people[0].id, morning.id)).toMatchObject({ state: 'confirmed' });
});

test('someone restricted is passed over, and gets a place that is still free once they sign', async ({
  app,
  given,
}) => {
  const [first, late, third] = await givenPeople(app, 3);
  const { shift } = await givenRota({ app, given });
  const [morning, evening] = [await shift(), await shift(hours(18, 20))];
  const signUps = await signUpAll(app, [first, late, third], morning);
  const { sign } = await restrict({ app, given }, late);

  await app.shifts.withdrawSignUp(first.id, signUps[0].id);
  await app.shifts.withdrawSignUp(third.id, signUps[2].id);

  expect(await statesOf(app, morning)).toEqual(['withdrawn', 'waiting', 'withdrawn']);
  await expect(app.shifts.assign(null, evening.id, { personId: late.id })).rejects.toMatchObject(
    invalid({ personId: 'person.isRestricted' }),
  );
  await sign(late);
  expect(await statesOf(app, morning)).toEqual(['withdrawn', 'confirmed', 'withdrawn']);
});

test('a request skips a restricted coordinator, and is not confirmed for a restricted volunteer', async ({
  app,
  given,
}) => {
  const [volunteer, overseer] = [await given.person(), await given.person({ role: 'ShiftsAdmin' })];
  const { coordinator, shift } = await givenRota({ app, given }, { admission: 'byApproval' });
  await restrict({ app, given }, coordinator);

  const { id } = await app.shifts.signUp(volunteer.id, (await shift()).id);
  await restrict({ app, given }, volunteer);

  expect([await newsOf(app, coordinator), await newsOf(app, overseer)]).toEqual([[], ['shift.news.requested']]);
  await expect(app.shifts.confirmSignUp(overseer.id, id)).rejects.toMatchObject(
    invalid({ personId: 'person.isRestricted' }),
  );
});
