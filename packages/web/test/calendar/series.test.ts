import { expect } from 'vitest';
import { historyOf, test } from '../support/app.ts';
import { givenEntry, noticesOf, statesAt } from './given.ts';

const daysOf = async (all) => (await all()).map(({ startsOn }) => startsOn.slice(5));
const march = { repeat: 'weekly', lastOn: '2030-03-26' };

test('a series keeps its wall-clock time across a clock change', async ({ app }) => {
  const { all } = await givenEntry(app, { startsOn: '2030-03-26', repeat: 'weekly', lastOn: '2030-04-02' });

  expect((await all()).map(({ startsAt }) => startsAt)).toEqual([
    '2030-03-26T18:00:00.000Z',
    '2030-04-02T17:00:00.000Z',
  ]);
});

test('a start in the hour that the clocks skip keeps its length', async ({ app }) => {
  const { first } = await givenEntry(app, { startsOn: '2030-03-31', startTime: '02:30', endTime: '03:15' });

  expect(first).toMatchObject({ startsAt: '2030-03-31T01:30:00.000Z', endsAt: '2030-03-31T02:15:00.000Z' });
});

test('each way of repeating gives its days', async ({ app }) => {
  for (const [fields, days] of [
    [{ repeat: 'daily', interval: 40 }, ['03-05', '04-14', '05-24']],
    [{ repeat: 'weekly', interval: 6 }, ['03-05', '04-16', '05-28']],
    [{ repeat: 'weekly', interval: 12, alsoEvery: ['sunday', 'monday'] }, ['03-05', '03-10', '05-27', '05-28']],
    [{ repeat: 'monthly', startsOn: '2030-03-31' }, ['03-31', '05-31']],
    [{ repeat: 'monthlyOnWeekday', startsOn: '2030-03-12' }, ['03-12', '04-09', '05-14']],
    [{ repeat: 'monthlyOnLast', startsOn: '2030-03-26' }, ['03-26', '04-30', '05-28']],
    [{ repeat: 'yearly', lastOn: '2031-12-31' }, ['03-05', '03-05']],
  ]) {
    expect(await daysOf((await givenEntry(app, { lastOn: '2030-05-31', ...fields })).all), fields.repeat).toEqual(days);
  }
});

test('times that make no sense are refused at their field', async ({ app }) => {
  for (const [fields, code, field] of [
    [{ repeat: 'daily', alsoEvery: ['friday'] }, 'onlyWeekly', 'alsoEvery'],
    [{ endTime: null }, 'bothTimes', 'endTime'],
    [{ endTime: '18:00' }, 'endsBeforeStart', 'endTime'],
    [{ endsOn: '2030-05-01' }, 'tooLong', 'endsOn'],
    [{ startsOn: '2003-03-05' }, 'tooLongAgo', 'startsOn'],
    [{ repeat: 'weekly', lastOn: '2030-03-04' }, 'endsBeforeStart', 'lastOn'],
    [{ repeat: 'monthlyOnLast' }, 'notTheLast', 'repeat'],
  ]) {
    await expect(givenEntry(app, fields)).rejects.toMatchObject({ code: `gathering.${code}`, field });
  }
});

test('a series with no end stays two years ahead', async ({ app, clock }) => {
  const { all } = await givenEntry(app, { repeat: 'monthly' });
  expect((await all()).at(-1).startsOn).toBe('2032-03-05');

  clock.advance({ days: 100 });
  await Promise.all([app.calendar.extendSeries(), app.calendar.extendSeries()]);

  expect([(await all()).length, (await all()).at(-1).startsOn]).toEqual([28, '2032-06-05']);
});

test('an edit of a series leaves the past, and keeps moves, cancellations and answers', async ({
  app,
  given,
  clock,
}) => {
  const [{ entry, all }, person] = [await givenEntry(app, march), await given.person()];
  const [, second, third, fourth] = await all();
  for (const { id } of [second, third, fourth]) await app.calendar.answer(person.id, id, { reply: 'yes' });
  await app.calendar.move(null, second.id, { startsOn: '2030-03-13' });
  await app.calendar.cancel(null, third.id);
  clock.advance({ days: 6 });

  await app.calendar.update(null, entry.id, { startTime: '18:00' });

  expect(await all()).toMatchObject([
    { startsAt: '2030-03-05T18:00:00.000Z' },
    { id: second.id, originalOn: '2030-03-12', startsOn: '2030-03-13', allDay: true },
    { id: third.id, cancelled: true },
    { id: fourth.id, startsAt: '2030-03-26T17:00:00.000Z' },
  ]);
  expect(await statesAt(app, fourth, [person])).toEqual(['yes']);
  expect(await noticesOf(app, person)).toEqual(['moved', 'cancelled', 'changed']);
});

test('a series cannot drop a day that people mean to come to, until that day is cancelled', async ({ app, given }) => {
  const { entry, all, first } = await givenEntry(app, march);
  await app.calendar.answer((await given.person()).id, first.id, { reply: 'maybe' });
  const toWednesdays = () => app.calendar.update(null, entry.id, { startsOn: '2030-03-06' });

  await expect(toWednesdays()).rejects.toMatchObject({
    code: 'gathering.answersInTheWay',
    params: { day: '2030-03-05' },
  });
  expect(await historyOf(app, entry.id)).not.toContain('gathering.updated');
  await app.calendar.cancel(null, first.id);
  await toWednesdays();

  expect(await daysOf(all)).toEqual(['03-05', '03-06', '03-13', '03-20']);
});

test('a single entry takes its answers to its new day, and can become a series', async ({ app, given }) => {
  const [{ entry, all, first }, person] = [await givenEntry(app), await given.person()];
  await app.calendar.answer(person.id, first.id, { reply: 'yes' });

  await app.calendar.update(null, entry.id, { startsOn: '2030-03-19' });
  await app.calendar.update(null, entry.id, march);

  expect(await all()).toMatchObject([{ id: first.id, startsOn: '2030-03-19' }, { startsOn: '2030-03-26' }]);
  expect(await noticesOf(app, person)).toEqual(['changed']);
});

test('an entry that is used again leaves what is over as it was', async ({ app, given, clock }) => {
  const [{ entry, all, first }, person] = [await givenEntry(app), await given.person()];
  await app.calendar.answer(person.id, first.id, { reply: 'yes' });
  clock.advance({ days: 10 });

  await app.calendar.update(null, entry.id, { startsOn: '2030-04-02' });
  const [, again] = await all();
  await app.calendar.update(null, entry.id, { startsOn: '2030-04-03' });

  expect(await all()).toMatchObject([
    { id: first.id, startsOn: '2030-03-05' },
    { id: again.id, startsOn: '2030-04-03' },
  ]);
  expect([await statesAt(app, first, [person]), await statesAt(app, again, [person])]).toEqual([['yes'], [undefined]]);
});

test('deleting a series tells each person once', async ({ app, given }) => {
  const [{ entry, all }, person] = [await givenEntry(app, march), await given.person()];
  for (const { id } of await all()) await app.calendar.answer(person.id, id, { reply: 'yes' });

  await app.calendar.delete(null, entry.id);

  expect([await all(), await noticesOf(app, person)]).toEqual([[], ['deleted']]);
});

test('a mistyped date cannot put into the past what people mean to come to', async ({ app, given }) => {
  const [answered, unanswered] = [await givenEntry(app), await givenEntry(app)];
  await app.calendar.answer((await given.person()).id, answered.first.id, { reply: 'yes' });
  const backdate = ({ entry }) => app.calendar.update(null, entry.id, { startsOn: '2030-02-05' });

  await expect(backdate(answered)).rejects.toMatchObject({ code: 'gathering.inThePast', field: 'startsOn' });
  await backdate(unanswered);

  expect([await daysOf(answered.all), await daysOf(unanswered.all)]).toEqual([['03-05'], ['02-05']]);
});
