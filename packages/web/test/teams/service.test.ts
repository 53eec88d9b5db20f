import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { historyOf, tally, test } from '../support/app.ts';

const roster = async (app, team) => (await app.teams.members(team.id)).rows.map(({ name }) => name);

test('teams have two levels', async ({ app, given }) => {
  const [department, other] = [await given.team(), await given.team()];
  const subTeam = await given.team({ parentId: department.id });

  const attempts = [
    given.team({ parentId: subTeam.id }),
    app.teams.update(null, department.id, { parentId: other.id }),
    app.teams.update(null, other.id, { parentId: other.id }),
  ];
  expect(await tally(attempts)).toEqual({ 'team.tooDeep': 3 });
  expect(await app.teams.update(null, subTeam.id, { parentId: other.id })).toMatchObject({ parentId: other.id });
});

test('two teams that are moved under each other at once do not make a loop', async ({ app, given }) => {
  const [a, b] = [await given.team(), await given.team()];
  expect(
    await tally([app.teams.update(null, a.id, { parentId: b.id }), app.teams.update(null, b.id, { parentId: a.id })]),
  ).toEqual({ ok: 1, 'team.tooDeep': 1 });
});

test('nothing under a hidden department is visible', async ({ app, given }) => {
  const [hidden, open] = [await given.team({ joining: 'hidden' }), await given.team()];
  await given.team({ parentId: open.id });
  expect(
    await tally([given.team({ parentId: hidden.id }), app.teams.update(null, open.id, { joining: 'hidden' })]),
  ).toEqual({ 'team.visibleUnderHidden': 2 });
});

test('a name is unique among its siblings', async ({ given }) => {
  const { id } = await given.team({ name: 'Café' });
  expect(await tally([given.team({ name: 'cafe' }), given.team({ name: 'Café', parentId: id })])).toEqual({
    'team.nameTaken': 1,
    ok: 1,
  });
});

test('an open team is joined, once; the others are not', async ({ app, given }) => {
  const { id } = await given.person();
  const [open, onRequest, hidden] = await Promise.all(
    ['open', 'onRequest', 'hidden'].map((joining) => given.team({ joining })),
  );

  expect(await tally([open, open, onRequest, hidden].map((team) => app.teams.join(id, team.id)))).toEqual({
    ok: 1,
    'team.alreadyMember': 1,
    'team.notOpen': 2,
  });
  await expect(app.teams.requestToJoin(id, hidden.id)).rejects.toMatchObject({ code: 'team.takesNoRequests' });
});

test('a person has one pending request for a team, and may ask again once it is settled', async ({ app, given }) => {
  const [person, team] = [await given.person({ name: 'Ana' }), await given.team()];
  const ask = () => app.teams.requestToJoin(person.id, team.id);

  expect(await tally([ask(), ask(), ask()])).toEqual({ ok: 1, 'team.alreadyRequested': 2 });
  await app.teams.withdrawRequest(person.id, (await app.teams.listRequests()).rows[0].id);
  expect(await app.teams.rejectRequest(null, (await ask()).id, { reason: 'Full' })).toMatchObject({
    state: 'rejected',
    reason: 'Full',
  });
  expect(await roster(app, team)).toEqual([]);

  await app.teams.approveRequest(null, (await ask()).id);
  expect(await roster(app, team)).toEqual(['Ana']);
  await expect(ask()).rejects.toMatchObject({ code: 'team.alreadyMember' });
});

test('of several decisions at once one stands, and the history cannot be changed', async ({ app, given, sql }) => {
  const [person, decider, team] = [await given.person(), await given.person(), await given.team()];
  const { id } = await app.teams.requestToJoin(person.id, team.id);

  const decisions = [app.teams.approveRequest, app.teams.rejectRequest, app.teams.withdrawRequest].map((decide) =>
    decide(decider.id, id),
  );
  expect(await tally(decisions)).toEqual({ ok: 1, 'team.requestSettled': 2 });
  const { state, history } = await app.teams.getRequest(id);
  expect(history).toMatchObject([
    { state: 'pending', actorId: person.id },
    { state, actorId: decider.id },
  ]);
  expect(await roster(app, team)).toHaveLength(state === 'approved' ? 1 : 0);
  await expect(sql`delete from teams.request_steps`).rejects.toThrow('append-only');
});

test('a pending request is settled by whatever makes it pointless', async ({ app, given }) => {
  const [added, suspended, waiting, team] = [
    await given.person(),
    await given.person(),
    await given.person(),
    await given.team(),
  ];
  const requests = await Promise.all([added, suspended, waiting].map(({ id }) => app.teams.requestToJoin(id, team.id)));

  await app.teams.addMember(null, team.id, { personId: added.id });
  await app.people.suspend(null, suspended.id, { reason: 'Test' });
  await app.teams.delete(null, team.id);
  expect(await Promise.all(requests.map(async ({ id }) => (await app.teams.getRequest(id)).state))).toEqual([
    'approved',
    'withdrawn',
    'rejected',
  ]);
});

test("a department's coordinator also coordinates its sub-teams, while they exist", async ({ app, given }) => {
  const person = await given.person();
  const department = await given.team({ coordinators: [person] });
  const subTeam = await given.team({ parentId: department.id });
  expect(await app.teams.standingOf(person.id)).toEqual({
    teamIds: [department.id, systemTeamIds.everyone, systemTeamIds.coordinators],
    coordinatedTeamIds: [department.id, subTeam.id],
  });

  await expect(app.teams.delete(null, department.id)).rejects.toMatchObject({ code: 'team.hasSubTeams' });
  await app.teams.delete(null, subTeam.id);
  await app.teams.delete(null, department.id);
  expect(await app.teams.standingOf(person.id)).toEqual({ teamIds: [systemTeamIds.everyone], coordinatedTeamIds: [] });

  await expect(app.teams.restore(null, subTeam.id)).rejects.toMatchObject({ code: 'error.invalidInput' });
  await app.teams.restore(null, department.id);
  expect((await app.teams.standingOf(person.id)).coordinatedTeamIds).toEqual([department.id]);
});

test('the roster comes from the stores alone, and follows a rename and a change of members', async ({ app, given }) => {
  const [ana, tom] = [await given.person({ name: 'Ana' }), await given.person({ name: 'Tom' })];
  const team = await given.team({ members: [tom, ana] });
  expect(await roster(app, team)).toEqual(['Ana', 'Tom']);

  await app.people.update(null, ana.id, { name: 'Zoë' });
  app.statements.length = 0;
  expect([await roster(app, team), app.statements]).toEqual([['Tom', 'Zoë'], []]);

  await app.teams.changeMember(null, team.id, ana.id, { role: 'coordinator' });
  await app.teams.removeMember(null, team.id, tom.id);
  expect((await app.teams.members(team.id)).rows).toMatchObject([{ name: 'Zoë', role: 'coordinator' }]);
  expect((await historyOf(app, team.id)).slice(-2)).toEqual(['team.memberChanged', 'team.memberRemoved']);
});
