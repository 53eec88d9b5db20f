import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { givenCamp } from './given.ts';

const listed = async (app, query) => (await app.camps.directory(query)).rows.map(({ name }) => name);

test('a season is listed only while it is active or full', async ({ app, given }) => {
  const { camps } = app;
  const { camp, season } = await givenCamp(app, await given.person());
  await expect(camps.moveSeason(null, season.id, 'fill')).rejects.toMatchObject({ code: 'camp.wrongState' });
  expect(await camps.rejectSeason(null, season.id, { reason: 'No room' })).toMatchObject({ reason: 'No room' });
  expect(await listed(app)).toEqual([]);

  const steps = [];
  for (const move of ['resubmit', 'approve', 'fill', 'reopen', 'withdraw']) {
    const { state, reason } = await camps.moveSeason(null, season.id, move);
    steps.push([state, reason, (await listed(app)).length]);
  }
  expect(steps).toEqual([
    ['pending', null, 0],
    ['active', null, 1],
    ['full', null, 1],
    ['active', null, 1],
    ['withdrawn', null, 0],
  ]);
  expect(await historyOf(app, camp.id)).toHaveLength(8);
});

test('a camp has one season a year, and a season one decision', async ({ app, given }) => {
  const { camps } = app;
  const { camp, season } = await givenCamp(app, await given.person());

  const applications = [2031, 2031, 2031, 2029, 2032].map((year) => camps.applyForSeason(null, camp.id, { year }));
  expect(await tally(applications)).toEqual({ ok: 1, 'camp.seasonExists': 2, 'camp.yearNotOpen': 2 });
  const decisions = [
    camps.moveSeason(null, season.id, 'approve'),
    camps.rejectSeason(null, season.id, { reason: 'No' }),
  ];
  expect(await tally(decisions)).toEqual({ ok: 1, 'camp.wrongState': 1 });
});

test("last year's camps leave the directory at the organisation's new year", async ({ app, given, clock }) => {
  const { season } = await givenCamp(app, await given.person(), { moves: ['approve'] });
  clock.advance({ days: 305 });
  expect(await listed(app, { year: 2030 })).toEqual(['Tea House']);
  expect(await listed(app, { year: 2031 })).toEqual([]);

  await app.organisation.update(null, { timeZone: 'Pacific/Auckland' });
  expect(await listed(app)).toEqual([]);
  await app.camps.moveSeason(null, season.id, 'withdraw');
  await expect(app.camps.moveSeason(null, season.id, 'resubmit')).rejects.toMatchObject({ code: 'camp.yearNotOpen' });
});

test('renames keep the old names, by which the camp is still found', async ({ app, given }) => {
  const { camps } = app;
  const lead = await given.person();
  const { camp } = await givenCamp(app, lead, { moves: ['approve'] });
  await camps.update(null, camp.id, { name: 'Çay Evi' });
  await camps.update(null, camp.id, { description: 'Tea' });
  expect(await camps.update(null, camp.id, { name: 'Kettle' })).toMatchObject({
    formerNames: ['Tea House', 'Çay Evi'],
  });
  expect(await listed(app, { search: 'cay' })).toEqual(['Kettle']);

  expect(await camps.update(null, camp.id, { name: 'Tea House' })).toMatchObject({
    formerNames: ['Çay Evi', 'Kettle'],
  });
  await expect(camps.register(null, lead.id, { name: 'TEA HOUSE' })).rejects.toMatchObject({ code: 'camp.nameTaken' });
});

test.for(['javascript:alert(1)', 'example.org', 'https://', 'ftp://example.org'])(
  '%s is no website',
  async (website, { app, given }) => {
    await expect(app.camps.register(null, (await given.person()).id, { name: 'A', website })).rejects.toMatchObject(
      invalid({ website: 'camp.badWebsite' }),
    );
  },
);

test('an application calls on CampAdmin until it is decided, and the lead hears the outcome', async ({
  app,
  given,
}) => {
  const [lead, admin] = [await given.person(), await given.person({ role: 'CampAdmin' })];
  const inbox = async ({ id }) =>
    (await app.notifications.list(id)).rows.filter(({ message }) => message.key.startsWith('camp.'));
  const { season } = await givenCamp(app, lead);
  expect(await inbox(admin)).toMatchObject([{ message: { key: 'camp.now.pending' }, resolvedAt: null }]);

  await app.camps.moveSeason(admin.id, season.id, 'approve');
  expect(await inbox(admin)).toMatchObject([{ resolvedAt: expect.any(String) }]);
  expect(await inbox(lead)).toMatchObject([{ message: { key: 'camp.now.active', params: { year: '2030' } } }]);
});

test('a camp can be deleted with its seasons, but not while it is listed', async ({ app, given }) => {
  const { camp, season } = await givenCamp(app, await given.person(), { moves: ['approve'] });
  await expect(app.camps.delete(null, camp.id)).rejects.toMatchObject({ code: 'camp.stillListed' });

  await app.camps.moveSeason(null, season.id, 'withdraw');
  await app.camps.delete(null, camp.id);
  await expect(app.camps.getSeason(season.id)).rejects.toMatchObject({ code: 'error.notFound' });
  expect(await app.camps.all()).toEqual([]);
});
