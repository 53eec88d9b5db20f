import { systemTeamIds } from '@guildhall/domain/teams';
import { expect } from 'vitest';
import { activeCampaign } from '../campaigns/given.ts';
import { givenCamp } from '../camps/given.ts';
import { givenProduct } from '../catalog/given.ts';
import { buy, givenCountry } from '../orders/given.ts';
import { invalid, test } from '../support/app.ts';
import { restrict } from '../support/restrict.ts';

const newsOf = async (app, { id }, kind) =>
  (await app.notifications.list(id, { kind })).rows.map(({ message }) => message.key);

test('a wave passes over someone restricted, and a later one reaches them', async ({ app, given }) => {
  const members = [await given.person(), await given.person()];
  const [{ id: teamId }, { id }] = [await given.team({ members }), await activeCampaign(app, 3)];
  const { sign } = await restrict({ app, given }, members[0]);

  await app.campaigns.sendWave(null, id, { teamId });

  expect((await app.campaigns.heldBy(members[0].id)).total).toBe(0);
  await sign(members[0]);
  expect(await app.campaigns.sendWave(null, id, { teamId })).toEqual({ granted: 1, unreachable: 0 });
});

test('requests and orders pass over restricted staff', async ({ app, given }) => {
  const [late, admin, member] = [await given.person({ role: 'Board' }), await given.admin(), await given.person()];
  await app.roles.grant(null, { personId: late.id, role: 'ShopAdmin' });
  const team = await given.team({ coordinators: [late] });
  await givenCountry(app);
  await restrict({ app, given }, late);

  await app.teams.requestToJoin(member.id, team.id);
  await app.governance.apply(member.id, { tier: 'voting', motivation: 'To help' });
  await buy(app, member, await givenProduct(app));

  expect(await newsOf(app, late)).toEqual([]);
  expect(await newsOf(app, admin, 'requests')).toHaveLength(2);
});

test('a request to join waits until its maker has signed', async ({ app, given }) => {
  const person = await given.person();
  const { id } = await app.teams.requestToJoin(person.id, (await given.team()).id);
  const { sign } = await restrict({ app, given }, person);

  await expect(app.teams.approveRequest(null, id)).rejects.toMatchObject(invalid({ personId: 'person.isRestricted' }));
  await sign(person);
  expect(await app.teams.approveRequest(null, id)).toMatchObject({ state: 'approved' });
});

test("organisers hear when a camp's only lead is restricted", async ({ app, given }) => {
  const [lead, overseer] = [await given.person(), await given.person({ role: 'CampAdmin' })];
  await givenCamp(app, lead);

  await restrict({ app, given }, lead);

  expect(await newsOf(app, overseer)).toContain('camp.needsLead');
});

test.for([
  ['they leave it', ({ teams }, teamId, { id }) => teams.removeMember(null, teamId, id)],
  ['it is deleted', ({ teams }, teamId) => teams.delete(null, teamId)],
])(
  "a restriction for a team's document is lifted when %s, unless another is overdue",
  async ([, end], { app, given }) => {
    const person = await given.person();
    const second = await given.team({ members: [person] });
    const first = await restrict({ app, given }, person);
    await app.consent.create(null, { title: 'Also overdue', text: 'Be kind.', graceDays: 0, teamId: second.id });

    await end(app, first.teamId, person);
    expect(await app.consent.isRestricted(person.id)).toBe(true);
    await end(app, second.id, person);

    expect([await app.consent.isRestricted(person.id), await app.notifications.countUnread(person.id)]).toEqual([
      false,
      0,
    ]);
  },
);

test("a restriction for the Board's document ends with the seat", async ({ app, given }) => {
  const { id: personId } = await given.person();
  const { id } = await app.roles.grant(null, { personId, role: 'Board' });
  await app.consent.create(null, { title: 'Duties', text: 'Attend.', graceDays: 0, teamId: systemTeamIds.board });
  await app.consent.enforce();
  expect(await app.consent.isRestricted(personId)).toBe(true);

  await app.roles.end(null, id);

  expect(await app.consent.isRestricted(personId)).toBe(false);
});
