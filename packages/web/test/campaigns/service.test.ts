import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { activeCampaign, fileOf } from './given.ts';

const progressOf = async (app, id) => (await app.campaigns.get(id)).progress;
const somePeople = (given, count) => Promise.all(Array.from({ length: count }, () => given.person()));

test('a campaign goes from draft to active to completed, and each state has its limits', async ({ app, given }) => {
  const { campaigns } = app;
  const wave = { teamId: (await given.team({ members: [await given.person()] })).id };
  const { id } = await campaigns.create(null, { name: 'Tickets' });

  await expect(campaigns.activate(null, id)).rejects.toThrow('campaign.noCodes');
  await campaigns.loadCodes(null, id, fileOf('A1\nA2'));
  await expect(campaigns.sendWave(null, id, wave)).rejects.toThrow('campaign.notStarted');
  await expect(campaigns.redeemFromFile(null, id, fileOf('A1'))).rejects.toThrow('campaign.notStarted');
  await campaigns.activate(null, id);
  await expect(campaigns.delete(null, id)).rejects.toThrow('campaign.alreadyStarted');
  await campaigns.complete(null, id);
  await expect(campaigns.sendWave(null, id, wave)).rejects.toThrow('campaign.alreadyCompleted');
  await expect(campaigns.loadCodes(null, id, fileOf('A3'))).rejects.toThrow('campaign.alreadyCompleted');
  await campaigns.redeemFromFile(null, id, fileOf('A1'));

  expect(await historyOf(app, id)).toEqual(
    ['created', 'codesLoaded', 'activated', 'completed', 'codesRedeemed'].map((verb) => `campaign.${verb}`),
  );
});

test('a wave skips those who have a code or are suspended', async ({ app, given }) => {
  const [first, second, suspended] = await somePeople(given, 3);
  const [small, large] = [
    await given.team({ members: [first] }),
    await given.team({ members: [first, second, suspended] }),
  ];
  await app.people.suspend(null, suspended.id, { reason: 'Test' });
  const { id } = await activeCampaign(app, 2);
  const send = (team) => app.campaigns.sendWave(null, id, { teamId: team.id });

  expect([await send(small), await send(large)]).toEqual([
    { granted: 1, unreachable: 0 },
    { granted: 1, unreachable: 0 },
  ]);
  await expect(send(large)).rejects.toThrow('campaign.nobodyLeft');
  await expect(send(first)).rejects.toMatchObject(invalid({ teamId: 'team.notAvailable' }));
  expect((await app.campaigns.listCodes(id)).rows.map(({ personId }) => personId)).toEqual([first.id, second.id]);
});

test('a wave reaches the inbox, even that of its sender, and sends no second mail', async ({ app, given }) => {
  const sender = await given.person();
  const { id } = await activeCampaign(app, 1);
  await app.campaigns.sendWave(sender.id, id, { teamId: (await given.team({ members: [sender] })).id });

  const [latest] = (await app.notifications.list(sender.id)).rows;
  expect(latest).toMatchObject({ message: { key: 'campaign.granted' }, path: '/my-codes' });
  const subjects = (await app.mail.list()).rows.map(({ subject }) => subject.key);
  expect(subjects.filter((key) => key.startsWith('campaign.'))).toEqual(['campaign.mail.subject']);
});

test('a wave with too few codes changes nothing', async ({ app, given }) => {
  const team = await given.team({ members: await somePeople(given, 3) });
  const { id } = await activeCampaign(app, 2);
  const snapshot = () => Promise.all([app.campaigns.listCodes(id), app.mail.list(), historyOf(app, id)]);
  const before = await snapshot();

  await expect(app.campaigns.sendWave(null, id, { teamId: team.id })).rejects.toMatchObject({
    code: 'campaign.tooFewCodes',
    params: { needed: 3, available: 2 },
  });
  expect(await snapshot()).toEqual(before);
});

test('simultaneous waves to overlapping teams give each person one code and one mail', async ({ instances }) => {
  const [app] = instances;
  const given = createGiven(app);
  const people = await somePeople(given, 22);
  const teams = [];
  for (let first = 0; first < 20; first += 2) teams.push(await given.team({ members: people.slice(first, first + 4) }));
  const { id } = await activeCampaign(app, 30);

  const outcomes = await tally(
    instances.flatMap(({ campaigns }) => teams.map((team) => campaigns.sendWave(null, id, { teamId: team.id }))),
  );

  expect(Object.keys(outcomes).sort()).toEqual(['campaign.nobodyLeft', 'ok']);
  const everyone = people.map((person) => person.id).sort();
  const { rows } = await app.campaigns.listCodes(id, { state: 'granted' });
  expect(rows.map(({ personId }) => personId).sort()).toEqual(everyone);
  const letters = (await app.mail.list({ limit: 500 })).rows.filter(({ subject }) =>
    subject.key.startsWith('campaign.'),
  );
  expect(letters.map(({ personId }) => personId).sort()).toEqual(everyone);
});

test('simultaneous waves that compete for the last codes are each whole or refused', async ({ instances }) => {
  const [app] = instances;
  const given = createGiven(app);
  const teams = [];
  while (teams.length < 6) teams.push(await given.team({ members: await somePeople(given, 3) }));
  const { id } = await activeCampaign(app, 8);

  const waves = teams.map((team, index) => instances[index % 2].campaigns.sendWave(null, id, { teamId: team.id }));

  expect(await tally(waves)).toEqual({ ok: 2, 'campaign.tooFewCodes': 4 });
  expect(await progressOf(app, id)).toMatchObject({ granted: 6, available: 2 });
});

test('simultaneous loads of one file add each code once', async ({ instances }) => {
  const { id } = await instances[0].campaigns.create(null, { name: 'Tickets' });
  const loads = await Promise.all(
    instances.map(({ campaigns }) => campaigns.loadCodes(null, id, fileOf('A1\nA2\nA1'))),
  );

  expect(loads.toSorted((a, b) => a.added - b.added)).toEqual([
    { added: 0, repeated: 3 },
    { added: 2, repeated: 1 },
  ]);
});

test('codes are redeemed singly or from a file, and a redeemed one is never granted', async ({ app, given }) => {
  const { campaigns } = app;
  const [{ id }, other] = [await activeCampaign(app, 4), await activeCampaign(app, 1)];
  const [first] = (await campaigns.listCodes(id)).rows;

  await campaigns.redeem(null, id, first.id);
  await expect(campaigns.redeem(null, id, first.id)).rejects.toThrow('campaign.alreadyRedeemed');
  await expect(campaigns.unredeem(null, other.id, first.id)).rejects.toMatchObject({ code: 'error.notFound' });
  expect(await campaigns.redeemFromFile(null, id, fileOf('Code,Paid\nC001,5\nC002,5\nC002,5\nX999,5'))).toEqual({
    redeemed: 1,
    alreadyRedeemed: 1,
    unknown: ['X999'],
  });
  await expect(campaigns.redeemFromFile(null, id, fileOf('X999'))).rejects.toMatchObject(
    invalid({ file: 'campaign.file.noneKnown' }),
  );

  const person = await given.person();
  await campaigns.sendWave(null, id, { teamId: (await given.team({ members: [person] })).id });
  expect((await campaigns.heldBy(person.id)).rows).toMatchObject([{ value: 'C003' }]);
  await campaigns.discardAvailable(null, id);
  expect(await campaigns.unredeem(null, id, first.id)).toMatchObject({ state: 'available' });
  expect(await progressOf(app, id)).toEqual({ total: 3, available: 1, granted: 1, sent: 0, redeemed: 1 });
  expect(await progressOf(app, other.id)).toMatchObject({ available: 1 });
});

test('a person gets their codes in an export, and after erasure the codes stay spent', async ({ app, given }) => {
  const person = await given.person({ name: 'Ana Sample' });
  const { id } = await activeCampaign(app, 1, { description: 'Ask Ana Sample' });
  await app.campaigns.sendWave(null, id, { teamId: (await given.team({ members: [person] })).id });

  expect(await app.campaigns.exportPersonalData(person.id)).toMatchObject({
    codes: [{ value: 'C001', campaign: { name: 'Tickets' } }],
  });
  await app.unitOfWork(() => app.campaigns.erasePersonalData({ personId: person.id, terms: ['Ana Sample'] }));

  expect(await app.campaigns.exportPersonalData(person.id)).toEqual({ codes: [] });
  expect(await app.campaigns.get(id)).toMatchObject({ description: 'Ask […]', progress: { granted: 1, available: 0 } });
});

test('a wave to all members reaches neither newcomers nor the suspended', async ({ app, given }) => {
  const [member, suspended] = await somePeople(given, 2);
  await app.people.suspend(null, suspended.id, { reason: 'Test' });
  await app.people.register({ name: 'Nico', email: 'nico@example.org' });
  const { id } = await activeCampaign(app, 3);

  expect(await app.campaigns.sendWave(null, id, { teamId: systemTeamIds.everyone })).toEqual({
    granted: 1,
    unreachable: 0,
  });
  expect((await app.campaigns.heldBy(member.id)).total).toBe(1);
});
