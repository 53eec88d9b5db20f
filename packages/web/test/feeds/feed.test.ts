import ICAL from 'ical.js';
import { expect } from 'vitest';
import { givenEntry } from '../calendar/given.ts';
import { givenRota } from '../shifts/given.ts';
import { test } from '../support/app.ts';

/** Reads the person's feed with a parser that shares no code with its writer. */
async function subscribe({ app, site }, person) {
  const { secret } = await app.shifts.issueFeed(person.id);
  return async () => {
    const { body } = await site.anonymous().request({ url: `/shifts/feeds/${secret}/shifts.ics` });
    return new ICAL.Component(ICAL.parse(body)).getAllSubcomponents('vevent').map((component) => {
      const { uid, sequence, summary, location, startDate, endDate } = new ICAL.Event(component);
      return {
        uid,
        sequence,
        summary,
        location,
        start: `${startDate}`,
        end: `${endDate}`,
        status: component.getFirstPropertyValue('status'),
      };
    });
  };
}

test('one feed has shifts and entries, at the right times across both clock changes', async ({ app, given, site }) => {
  const person = await given.person();
  await app.shifts.signUp(person.id, (await (await givenRota({ app, given })).shift()).id);
  const location = 'Hall, upstairs; END:VEVENT';
  await givenEntry(app, { startsOn: '2030-03-26', repeat: 'weekly', lastOn: '2030-04-02', location });
  await givenEntry(app, {
    title: 'Camp',
    startsOn: '2030-10-26',
    endsOn: '2030-10-27',
    startTime: null,
    endTime: null,
  });
  await givenEntry(app, {
    title: 'Night',
    startsOn: '2030-10-26',
    endsOn: '2030-10-27',
    startTime: '23:00',
    endTime: '04:00',
  });

  expect(await (await subscribe({ app, site }, person))()).toMatchObject([
    { summary: 'Morning', start: '2030-03-10T09:00:00Z' },
    { summary: 'Meeting', start: '2030-03-26T18:00:00Z', end: '2030-03-26T20:00:00Z', location },
    { summary: 'Meeting', start: '2030-04-02T17:00:00Z', end: '2030-04-02T19:00:00Z' },
    { summary: 'Camp', start: '2030-10-26', end: '2030-10-28' },
    { summary: 'Night', start: '2030-10-26T21:00:00Z', end: '2030-10-27T03:00:00Z' },
  ]);
});

test('an occurrence keeps its id through an answer, a move and a cancellation, and goes when declined', async ({
  app,
  given,
  site,
}) => {
  const person = await given.person();
  const { all } = await givenEntry(app, { repeat: 'weekly', lastOn: '2030-03-12' });
  const [read, [first, second]] = [await subscribe({ app, site }, person), await all()];
  await app.calendar.answer(person.id, second.id, { reply: 'no' });
  const seen = await read();

  for (const change of [
    () => app.calendar.answer(person.id, first.id, { reply: 'yes' }),
    () => app.calendar.move(null, first.id, { startsOn: '2030-03-07' }),
    () => app.calendar.cancel(null, first.id),
  ]) {
    await change();
    seen.push(...(await read()));
  }

  expect(seen.map(({ uid, sequence, start, status }) => [uid, sequence, start.slice(5, 10), status])).toEqual([
    [first.id, 2, '03-05', 'TENTATIVE'],
    [first.id, 3, '03-05', 'CONFIRMED'],
    [first.id, 4, '03-07', 'CONFIRMED'],
    [first.id, 5, '03-07', 'CANCELLED'],
  ]);
});

test("a team's entries leave the feed with the team, and either feature can be off", async ({ app, given, site }) => {
  const person = await given.person();
  const team = await given.team({ members: [person], joining: 'hidden' });
  await app.shifts.signUp(person.id, (await (await givenRota({ app, given })).shift()).id);
  await givenEntry(app, { title: 'Secret', teamId: team.id });
  await givenEntry(app, { title: 'Social', startsOn: '2030-03-06' });
  const read = await subscribe({ app, site }, person);
  const titles = async () => (await read()).map(({ summary }) => summary);
  expect(await titles()).toEqual(['Morning', 'Secret', 'Social']);

  await app.teams.removeMember(null, team.id, person.id);
  await app.features.update(null, 'shifts', { on: false });
  expect(await titles()).toEqual(['Social']);
  await app.features.update(null, 'shifts', { on: true });
  await app.features.update(null, 'calendar', { on: false });
  expect(await titles()).toEqual(['Morning']);
});
