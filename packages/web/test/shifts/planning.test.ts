import { expect } from 'vitest';
import { historyOf, invalid, test } from '../support/app.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

async function series(fixtures, pattern) {
  const { rota } = await givenRota(fixtures);
  const made = await fixtures.app.shifts.createSeries(null, rota.id, {
    title: 'Watch',
    minimum: 1,
    maximum: 2,
    ...pattern,
  });
  return made.map(({ startsAt, endsAt }) => `${startsAt.slice(5, 16)} ${endsAt.slice(5, 16)}`);
}

// In 2030, clocks in Madrid go from 02:00 to 03:00 on 31 March, and from 03:00 to 02:00 on 27 October.
test.for([
  [
    'a night keeps its local hours when the clocks go forward',
    { firstDay: '2030-03-29', lastDay: '2030-03-31', startTime: '22:00', endTime: '06:00' },
    ['03-29T21:00 03-30T05:00', '03-30T21:00 03-31T04:00', '03-31T20:00 04-01T04:00'],
  ],
  [
    'a night keeps its local hours when the clocks go back',
    { firstDay: '2030-10-25', lastDay: '2030-10-27', startTime: '22:00', endTime: '06:00' },
    ['10-25T20:00 10-26T04:00', '10-26T20:00 10-27T05:00', '10-27T21:00 10-28T05:00'],
  ],
  [
    'shifts in a row leave out the hour that is skipped',
    { firstDay: '2030-03-31', lastDay: '2030-03-31', startTime: '01:30', endTime: '02:00', perDay: 4 },
    ['03-31T00:30 03-31T01:00', '03-31T01:00 03-31T01:30'],
  ],
  [
    'shifts in a row cover the hour that is repeated',
    { firstDay: '2030-10-26', lastDay: '2030-10-26', startTime: '22:30', endTime: '00:30', perDay: 3 },
    ['10-26T20:30 10-26T22:30', '10-26T22:30 10-27T00:30', '10-27T00:30 10-27T03:30'],
  ],
  [
    'only the chosen weekdays that are still to come get a shift',
    {
      firstDay: '2030-02-18',
      lastDay: '2030-03-10',
      weekdays: ['monday', 'sunday'],
      startTime: '09:00',
      endTime: '09:00',
    },
    ['03-03T08:00 03-04T08:00', '03-04T08:00 03-05T08:00', '03-10T08:00 03-11T08:00'],
  ],
])('in a series, %s', async ([, pattern, expected], { app, given }) => {
  expect(await series({ app, given }, pattern)).toEqual(expected);
});

test.for([
  [{ lastDay: '2030-03-09' }, 'event.endsBeforeStart'],
  [{ lastDay: '2032-01-01' }, 'shift.tooManyDays'],
  [{ lastDay: '2030-12-31', perDay: 2 }, 'shift.tooMany'],
  [{ perDay: 4 }, 'shift.dayOverfull'],
  [{ weekdays: ['monday'] }, 'shift.emptySeries'],
  [{ minimum: 3 }, 'shift.maximumBelowMinimum'],
])('a series with %j is refused', async ([changes, code], { app, given }) => {
  const pattern = { firstDay: '2030-03-10', lastDay: '2030-03-10', startTime: '08:00', endTime: '16:00', ...changes };
  await expect(series({ app, given }, pattern)).rejects.toMatchObject({ code });
});

test('a shift needs sensible times, and an event a real zone that then stays', async ({ app, given }) => {
  const { event, shift } = await givenRota({ app, given });
  await expect(shift(hours(9, 9))).rejects.toMatchObject({ code: 'shift.endsBeforeStart' });
  await expect(shift(hours(0, 49))).rejects.toMatchObject({ code: 'shift.tooLong' });
  await expect(shift(hours(8, 9, 1))).rejects.toMatchObject({ code: 'shift.inThePast' });

  const rezone = (timeZone) => app.shifts.updateEvent(null, event.id, { timeZone });
  await expect(rezone('Mars/Olympus')).rejects.toMatchObject(invalid({ timeZone: 'event.badTimeZone' }));
  await rezone('Asia/Tokyo');
  await shift();
  await expect(rezone('UTC')).rejects.toMatchObject({ code: 'event.zoneInUse' });
});

test('a moved shift takes its people along, unless that would double-book one', async ({ app, given }) => {
  const { shift } = await givenRota({ app, given });
  const [morning, evening] = [await shift(), await shift({ title: 'Evening', ...hours(18, 20) })];
  const person = await given.person({ name: 'Ana' });
  for (const { id } of [morning, evening]) await app.shifts.signUp(person.id, id);

  await expect(app.shifts.update(null, morning.id, hours(17, 19))).rejects.toMatchObject({
    code: 'shiftSignUp.clashOfOther',
    params: { name: 'Ana', title: 'Evening', when: '2030-03-10 19:00' },
  });
  await app.shifts.update(null, morning.id, hours(15, 18));
  expect(await app.shifts.signUpsFor([morning.id])).toMatchObject([hours(15, 18)]);
  expect(await newsOf(app, person)).toEqual(['shift.news.moved']);
});

test('cancelling a shift cancels every sign-up, and moves nobody up', async ({ app, given }) => {
  const { event, shift: add } = await givenRota({ app, given });
  const [shift, people] = [await add(), await givenPeople(app, 2)];
  await signUpAll(app, people, shift);
  await app.shifts.cancel(null, shift.id, { reason: 'Storm' });

  expect(await statesOf(app, shift)).toEqual(['cancelled', 'cancelled']);
  for (const person of people) expect(await newsOf(app, person)).toEqual(['shiftSignUp.news.cancelled']);
  expect(await app.shifts.schedule(event.id)).toEqual([]);
  await expect(app.shifts.signUp(people[0].id, shift.id)).rejects.toMatchObject({ code: 'shift.isCancelled' });
});

test('deleting an event tells those who were to work at it', async ({ app, given }) => {
  const { event, shift } = await givenRota({ app, given });
  const person = await given.person();
  await signUpAll(app, [person], await shift());
  await app.shifts.deleteEvent(null, event.id);

  expect(await newsOf(app, person)).toEqual(['shiftSignUp.news.cancelled']);
  expect((await app.shifts.listSignUps(person.id)).total).toBe(0);
  expect(await historyOf(app, event.id)).toEqual(['event.created', 'event.deleted']);
});

test('coverage counts by local day, and puts the most urgent gap first', async ({ app, given, clock }) => {
  const { event, team, shift } = await givenRota({ app, given });
  const bar = await app.shifts.createRota(null, event.id, { name: 'Bar', teamId: team.id });
  await shift({ title: 'Over', ...hours(6, 7) });
  await signUpAll(app, await givenPeople(app, 3), await shift({ title: 'Spare hands', maximum: 3 }));
  await shift({ title: 'After midnight', ...hours(23, 25) });
  await shift({ title: 'Large', ...hours(9, 12, 11), minimum: 4, maximum: 4 });
  await app.shifts.create(null, bar.id, { title: 'Soon', ...hours(10, 11), minimum: 1, maximum: 1 });
  clock.advance({ days: 9, minutes: -4 * 60 });

  const { days, rotas, gaps } = await app.shifts.coverage(event.id);
  expect(days).toEqual(['2030-03-10', '2030-03-11']);
  expect(gaps.map(({ title }) => title)).toEqual(['Soon', 'Large', 'After midnight']);
  expect(rotas.map(({ name, cells }) => [name, ...cells.map(({ covered, needed }) => `${covered}/${needed}`)])).toEqual(
    [
      ['Bar', '0/1', '0/0'],
      ['Gate', '1/2', '0/5'],
    ],
  );
});
