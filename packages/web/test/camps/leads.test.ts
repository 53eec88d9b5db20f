import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { givenCamp } from './given.ts';

const suspend = (app, { id }) => app.people.suspend(null, id, { reason: 'Test' });

const callsForALead = async (app, { id }) =>
  (await app.notifications.list(id)).rows.filter(
    ({ message, resolvedAt }) => message.key === 'camp.needsLead' && resolvedAt === null,
  );

test('simultaneous changes on two instances leave between one and five leads', async ({ instances }) => {
  const given = createGiven(instances[0]);
  const [first, ...others] = await Promise.all(Array.from({ length: 13 }, () => given.person()));
  const { camp } = await givenCamp(instances[0], first);
  const leadIds = async () => (await instances[0].unitOfWork(() => instances[0].camps.get(camp.id))).leadIds;

  const added = others.map(({ id }, index) => instances[index % 2].camps.addLead(null, camp.id, { personId: id }));
  expect(await tally(added)).toEqual({ ok: 4, 'camp.tooManyLeads': 8 });

  const removed = (await leadIds()).map((id, index) => instances[index % 2].camps.removeLead(null, camp.id, id));
  expect(await tally(removed)).toEqual({ ok: 4, 'camp.lastLead': 1 });
  expect(await leadIds()).toHaveLength(1);
});

test('the database itself refuses a camp with no lead', async ({ app, given, sql }) => {
  await givenCamp(app, await given.person());
  await expect(sql`update camps.camps set lead_ids = '{}'`).rejects.toThrow('camps_lead_count');
});

test('a lead is active, and is added once', async ({ app, given }) => {
  const [lead, suspended] = [await given.person(), await given.person()];
  const { camp } = await givenCamp(app, lead);
  await suspend(app, suspended);

  await expect(app.camps.addLead(null, camp.id, { personId: lead.id })).rejects.toMatchObject({
    code: 'camp.alreadyLead',
  });
  await expect(app.camps.addLead(null, camp.id, { personId: suspended.id })).rejects.toMatchObject(
    invalid({ personId: 'person.notAvailable' }),
  );
});

test('the last lead who can sign in cannot leave the camp to a suspended one', async ({ app, given }) => {
  const [ana, tom, admin] = [await given.person(), await given.person(), await given.person({ role: 'CampAdmin' })];
  const { camp } = await givenCamp(app, ana);
  await app.camps.addLead(null, camp.id, { personId: tom.id });
  await suspend(app, tom);

  expect(await callsForALead(app, admin)).toEqual([]);
  await expect(app.camps.removeLead(ana.id, camp.id, ana.id)).rejects.toMatchObject({ code: 'camp.lastLead' });
  expect(await app.camps.removeLead(ana.id, camp.id, tom.id)).toMatchObject({ leadIds: [ana.id] });
});

test('suspending the only lead calls for another, and holds up approval until then', async ({ app, given }) => {
  const [ana, tom, admin] = [await given.person(), await given.person(), await given.person({ role: 'CampAdmin' })];
  const { camp, season } = await givenCamp(app, ana);
  await suspend(app, ana);

  expect(await callsForALead(app, admin)).toHaveLength(1);
  expect((await app.camps.list({ leaderless: true })).rows).toMatchObject([{ leadIds: [ana.id] }]);
  await expect(app.camps.moveSeason(null, season.id, 'approve')).rejects.toMatchObject({ code: 'camp.noActiveLead' });

  await app.camps.addLead(admin.id, camp.id, { personId: tom.id });
  expect(await callsForALead(app, admin)).toEqual([]);
  expect((await app.camps.list({ leaderless: true })).total).toBe(0);
  expect(await app.camps.moveSeason(null, season.id, 'approve')).toMatchObject({ state: 'active' });
});

test('two leads suspended at once do not each count on the other', async ({ app, given }) => {
  const [ana, tom, admin] = [await given.person(), await given.person(), await given.person({ role: 'CampAdmin' })];
  const { camp } = await givenCamp(app, ana);
  await app.camps.addLead(null, camp.id, { personId: tom.id });

  await Promise.all([suspend(app, ana), suspend(app, tom)]);
  expect(await callsForALead(app, admin)).toHaveLength(1);
});

test("erasure frees a shared place, keeps an only lead's for a successor, and blanks the name", async ({
  app,
  given,
}) => {
  const { camps } = app;
  const [ana, tom] = [await given.person(), await given.person()];
  const { camp: alone, season } = await givenCamp(app, ana, { name: 'Ana López', contact: 'ana@example.org' });
  const { camp: shared } = await givenCamp(app, ana, { name: 'ana@example.org' });
  await camps.addLead(null, shared.id, { personId: tom.id });
  await camps.updateSeason(null, season.id, { needs: 'A ramp for Ana López' });
  await camps.update(null, shared.id, { name: 'By Ana López' });
  expect((await camps.exportPersonalData(ana.id)).leads).toMatchObject([{ id: alone.id }, { id: shared.id }]);

  await app.people.delete(null, ana.id);
  await camps.erasePersonalData({ personId: ana.id, terms: ['Ana López', 'ana@example.org'] });

  expect(JSON.stringify([await camps.all(), await camps.listSeasons()])).not.toMatch(/ana/i);
  expect(await camps.get(shared.id)).toMatchObject({ leadIds: [tom.id] });
  expect((await camps.list({ leaderless: true })).rows).toMatchObject([{ id: alone.id }]);
  expect(await camps.addLead(null, alone.id, { personId: tom.id })).toMatchObject({ leadIds: [tom.id] });
});
