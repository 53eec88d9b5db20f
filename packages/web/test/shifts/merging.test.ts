import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenPeople, givenRota, hours } from './given.ts';

const pairOf = (kept, other) => ({ survivorId: kept.id, duplicateId: other.id });

test('places that overlap, or two on one shift, stop a merge until one is given up', async ({ app, given }) => {
  const [{ shift }, [kept, other]] = [await givenRota({ app, given }), await givenPeople(app, 2)];
  const [morning, noon] = [await shift(), await shift({ title: 'Noon', ...hours(11, 14) })];
  const [before, evening] = [
    await shift({ title: 'Dawn', ...hours(6, 9) }),
    await shift({ title: 'Evening', ...hours(18, 20) }),
  ];
  for (const { id } of [morning, evening]) await app.shifts.signUp(kept.id, id);
  await app.shifts.signUp(other.id, before.id);
  const clashing = [await app.shifts.signUp(other.id, noon.id), await app.shifts.signUp(other.id, evening.id)];
  expect(clashing.map(({ state }) => state)).toEqual(['confirmed', 'waiting']);

  const { conflicts } = await app.duplicates.preview(pairOf(kept, other));
  expect(conflicts.map(({ key, params }) => `${key} ${params.title} ${params.when}`).sort()).toEqual([
    'shiftSignUp.mergeClash Evening 2030-03-10 19:00',
    'shiftSignUp.mergeClash Noon 2030-03-10 12:00',
  ]);
  await expect(app.duplicates.merge(null, pairOf(kept, other))).rejects.toThrow('duplicate.inConflict');

  for (const { id } of clashing) await app.shifts.withdrawSignUp(null, id);
  await app.duplicates.merge(null, pairOf(kept, other));
  const places = await app.shifts.signUpsFor([before.id, morning.id, evening.id]);
  expect(places.filter(({ state }) => state === 'confirmed').map(({ personId }) => personId)).toEqual([
    kept.id,
    kept.id,
    kept.id,
  ]);
});

test('the days on which either is available are joined', async ({ app, given }) => {
  const [{ event }, [kept, other]] = [await givenRota({ app, given }), await givenPeople(app, 2)];
  await app.shifts.setAvailability(kept.id, event.id, { days: ['2030-03-11', '2030-03-12'] });
  await app.shifts.setAvailability(other.id, event.id, { days: ['2030-03-10', '2030-03-11'] });

  await app.duplicates.merge(null, pairOf(kept, other));
  expect((await app.shifts.availabilityOf(kept.id, event.id)).days).toEqual(['2030-03-10', '2030-03-11', '2030-03-12']);
  expect((await app.shifts.availabilityOf(other.id, event.id)).days).toEqual([]);
});

test('of two holdings of a qualification the stronger stays, whoever had it', async ({ app }) => {
  const [kept, other] = await givenPeople(app, 2);
  const { award, declare } = app.volunteers;
  const strongerIds = [];
  for (const [name, strong, weak] of [
    ['Confirmed', [award, '2031-01-01'], [declare, '2040-01-01']],
    ['Later', [award, '2032-01-01'], [award, '2031-01-01']],
    ['For ever', [award, null], [award, '2040-01-01']],
  ]) {
    for (const [winner, loser] of [
      [kept, other],
      [other, kept],
    ]) {
      const { id: qualificationId } = await app.volunteers.createQualification(null, {
        name: `${name} ${winner.name}`,
      });
      const hold = ({ id }, [record, expiresOn]) => record(null, id, { qualificationId, expiresOn });
      strongerIds.push((await hold(winner, strong)).id);
      await hold(loser, weak);
    }
  }

  await app.duplicates.merge(null, pairOf(kept, other));
  const { rows } = await app.volunteers.listHoldings();
  expect(rows.map(({ id }) => id).sort()).toEqual(strongerIds.sort());
  expect(rows.filter(({ personId }) => personId !== kept.id)).toEqual([]);
});
