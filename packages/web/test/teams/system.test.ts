import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';

test('system teams follow the facts, from both sides', async ({ app, given, clock }) => {
  const ana = await given.person();
  await app.people.register({ name: 'Newcomer', email: 'new@example.org' });
  async function teamsOfAna() {
    const { teamIds } = await app.teams.standingOf(ana.id);
    const own = [];
    for (const [name, id] of Object.entries(systemTeamIds)) {
      expect(
        (await app.teams.members(id)).rows.map((row) => row.id),
        name,
      ).toEqual(teamIds.includes(id) ? [ana.id] : []);
      if (teamIds.includes(id)) own.push(name);
    }
    return own;
  }
  expect(await teamsOfAna()).toEqual(['everyone']);

  const team = await given.team({ coordinators: [ana] });
  await app.roles.grant(null, { personId: ana.id, role: 'Board', endsAt: '2030-03-02T00:00:00Z' });
  const { id } = await app.governance.apply(ana.id, { tier: 'associate', motivation: 'Please' });
  await app.governance.decide(null, id, { outcome: 'approved', meetingOn: '2030-03-01' });
  expect(await teamsOfAna()).toEqual(['everyone', 'coordinators', 'board', 'associate']);

  await app.teams.delete(null, team.id);
  clock.advance({ days: 1 });
  expect(await teamsOfAna()).toEqual(['everyone', 'associate']);
  await app.people.suspend(null, ana.id, { reason: 'Test' });
  expect(await teamsOfAna()).toEqual([]);
});

test('they refuse every manual edit', async ({ app, given }) => {
  const [{ id: personId }, id] = [await given.person(), systemTeamIds.board];
  const { teams } = app;
  const edits = [
    teams.addMember(null, id, { personId }),
    teams.removeMember(null, id, personId),
    teams.join(personId, id),
    teams.requestToJoin(personId, id),
    teams.update(null, id, { name: 'A' }),
    teams.delete(null, id),
    given.team({ parentId: id }),
  ];
  expect(await tally(edits)).toEqual({ 'team.keptBySite': 7 });
});

test("they are named in the reader's language, and offer an Admin nothing to press", async ({ given, site }) => {
  const admin = await site.as(await given.admin(), { 'accept-language': 'es' });
  expect((await admin.open('/teams?level=system')).rows).toContain('Todos los miembros');
  const page = await admin.open(`/teams/${systemTeamIds.everyone}`);
  expect([page.title, page.rows.length, page.texts('.screen-header .btn, .grid-actions .btn')]).toEqual([
    'Todos los miembros',
    1,
    [],
  ]);
});
