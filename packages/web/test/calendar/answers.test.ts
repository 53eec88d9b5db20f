import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { daysAfter, daysBetween } from '@guildhall/domain/calendar';
import { expect } from 'vitest';
import { givenPeople } from '../shifts/given.ts';
import { test } from '../support/app.ts';
import { givenEntry, noticesOf, statesAt } from './given.ts';

const say = (app, { id }, occurrence, reply = 'yes', guests = 0) =>
  app.calendar.answer(id, occurrence.id, { reply, guests });

test('guests take places, and the waiting list moves up in turn as parties fit', async ({ app }) => {
  const [{ entry, first }, people] = [await givenEntry(app, { capacity: 3, guestsEach: 2 }), await givenPeople(app, 5)];
  for (const [index, guests] of [1, 0, 1, 0, 0].entries()) await say(app, people[index], first, 'yes', guests);
  expect(await statesAt(app, first, people)).toEqual(['yes', 'yes', 'waiting', 'waiting', 'waiting']);

  await say(app, people[1], first, 'maybe');
  expect(await statesAt(app, first, people)).toEqual(['yes', 'maybe', 'waiting', 'yes', 'waiting']);
  await app.calendar.update(null, entry.id, { capacity: 5 });

  expect(await statesAt(app, first, people)).toEqual(['yes', 'maybe', 'yes', 'yes', 'waiting']);
  expect(await app.calendar.headcount(first.id)).toEqual({ taken: 5, waiting: 1, maybe: 1 });
  expect(await noticesOf(app, people[2])).toEqual(['placed']);
  await expect(app.calendar.update(null, entry.id, { capacity: 4 })).rejects.toThrow('gathering.capacityBelowTaken');
  await expect(say(app, people[3], first, 'yes', 1)).rejects.toThrow('gathering.noRoomForGuests');
  await expect(say(app, people[4], first, 'yes', 3)).rejects.toThrow('gathering.tooManyGuests');
});

test('of many who answer at once, only as many get a place as there are', async ({ app }) => {
  const [{ first }, people] = [await givenEntry(app, { capacity: 3 }), await givenPeople(app, 12)];

  await Promise.all([...people, ...people].map((person) => say(app, person, first)));

  expect(await app.calendar.headcount(first.id)).toEqual({ taken: 3, waiting: 9, maybe: 0 });
});

test('nobody answers for what is cancelled or over, and a cancellation can be taken back', async ({
  app,
  given,
  clock,
}) => {
  const [{ first }, person] = [await givenEntry(app), await given.person()];
  await say(app, person, first);
  await app.calendar.cancel(null, first.id);
  await expect(say(app, person, first, 'no')).rejects.toThrow('gathering.isCancelled');

  await app.calendar.reinstate(null, first.id);
  clock.advance({ days: 5 });

  await expect(say(app, person, first, 'no')).rejects.toThrow('gathering.isOver');
  expect([await statesAt(app, first, [person]), await noticesOf(app, person)]).toEqual([
    ['yes'],
    ['cancelled', 'reinstated'],
  ]);
});

test('an invitation asks those who have not answered, and a reminder comes once for each start', async ({
  app,
  given,
  clock,
}) => {
  const [coming, absent, silent, outsider] = await givenPeople(app, 4);
  const team = await given.team({ members: [coming, absent, silent] });
  const { entry, first } = await givenEntry(app, { teamId: team.id });
  await say(app, coming, first);
  await say(app, absent, first, 'no');
  expect(await app.calendar.invite(null, first.id)).toBe(1);

  for (const days of [3, 1, 0]) {
    clock.advance({ days });
    await Promise.all([app.calendar.sendReminders(), app.calendar.sendReminders()]);
  }
  await app.calendar.update(null, entry.id, { startTime: '20:00' });
  await app.calendar.sendReminders();

  expect(await Promise.all([coming, absent, silent, outsider].map((each) => noticesOf(app, each)))).toEqual([
    ['reminder', 'changed', 'reminder'],
    [],
    ['invited'],
    [],
  ]);
});

test('each person is invited once, and nobody for a team that is deleted', async ({ app, given }) => {
  const people = await givenPeople(app, 2);
  const team = await given.team({ members: [people[0]] });
  const { first } = await givenEntry(app, { teamId: team.id });
  const invite = () => app.calendar.invite(null, first.id);

  expect((await Promise.all([invite(), invite()])).sort()).toEqual([0, 1]);
  await app.teams.addMember(null, team.id, { personId: people[1].id });
  expect(await invite()).toBe(1);
  await say(app, people[0], first);

  expect(await statesAt(app, first, people)).toEqual(['yes', 'open']);
  expect(await Promise.all(people.map((each) => noticesOf(app, each)))).toEqual([['invited'], ['invited']]);
  await app.teams.delete(null, team.id);
  await expect(invite()).rejects.toMatchObject({ issues: [{ field: 'teamId' }] });
});

test('a party can shrink after fewer guests are allowed, and cannot grow again', async ({ app, given }) => {
  const [{ entry, first }, person] = [await givenEntry(app, { guestsEach: 2 }), await given.person()];
  await say(app, person, first, 'yes', 2);
  await app.calendar.update(null, entry.id, { guestsEach: 0 });

  expect((await say(app, person, first, 'yes', 1)).guests).toBe(1);
  await expect(say(app, person, first, 'yes', 2)).rejects.toMatchObject({ code: 'gathering.tooManyGuests' });
});

test('attendance is taken from the day itself, also of someone who never answered', async ({ app, clock }) => {
  const [{ first }, [booked, walkIn]] = [await givenEntry(app, { capacity: 1 }), await givenPeople(app, 2)];
  await say(app, booked, first);
  const record = ({ id }, attended) => app.calendar.recordAttendance(null, first.id, { personId: id, attended });
  await expect(record(booked, true)).rejects.toThrow('gathering.notYet');

  clock.advance({ days: 4 });

  expect([await record(booked, false), await record(walkIn, true)]).toMatchObject([
    { state: 'yes', attended: false },
    { state: 'open', attended: true },
  ]);
});

test.for([
  ['leaving the team', (app, { id }, team) => app.teams.removeMember(null, team.id, id), 'yes'],
  ['suspension', (app, { id }) => app.people.suspend(null, id, { reason: 'Test' }), 'yes'],
  ['deletion', (app, { id }) => app.people.delete(null, id), 'yes'],
  ['deleting the team', (app, _, team) => app.teams.delete(null, team.id), undefined],
])('%s frees a place', async ([, end, next], { app, given }) => {
  const people = await givenPeople(app, 2);
  const team = await given.team({ members: people });
  const { first } = await givenEntry(app, { teamId: team.id, capacity: 1 });
  for (const person of people) await say(app, person, first);

  await end(app, people[0], team);

  expect(await statesAt(app, first, people)).toEqual([undefined, next]);
  expect(await noticesOf(app, people[1])).toEqual(next ? ['placed'] : []);
});

test('someone who leaves the Board loses their place at its meetings, and keeps the others', async ({ app, given }) => {
  const person = await given.person();
  const term = await app.roles.grant(null, { personId: person.id, role: 'Board' });
  const [board, social] = [await givenEntry(app, { teamId: systemTeamIds.board }), await givenEntry(app)];
  for (const { first } of [board, social]) await say(app, person, first);

  await app.roles.end(null, term.id);

  expect([await statesAt(app, board.first, [person]), await statesAt(app, social.first, [person])]).toEqual([
    [undefined],
    ['yes'],
  ]);
});

test("someone whose tier lapses loses their place with that tier's team, and keeps the others", async ({
  app,
  clock,
}) => {
  const people = await givenPeople(app, 2);
  async function admit({ id: personId }) {
    const { id } = await app.governance.apply(personId, { tier: 'associate', motivation: 'Please' });
    await app.governance.decide(null, id, { outcome: 'approved', meetingOn: clock.now().slice(0, 10) });
  }
  await admit(people[0]);
  const { lastDayOn } = await app.governance.termOf(people[0].id);
  const fields = { startsOn: daysAfter(lastDayOn, 30), capacity: 1 };
  const [meeting, social] = [
    await givenEntry(app, { ...fields, teamId: systemTeamIds.associate }),
    await givenEntry(app, fields),
  ];
  for (const { first } of [meeting, social]) await say(app, people[0], first);
  await app.calendar.withdrawLapsed();
  expect(await statesAt(app, meeting.first, people)).toEqual(['yes', undefined]);
  clock.advance({ days: daysBetween('2030-03-01', lastDayOn) + 2 });
  await admit(people[1]);
  await say(app, people[1], meeting.first);

  await app.calendar.withdrawLapsed();

  expect(await statesAt(app, meeting.first, people)).toEqual([undefined, 'yes']);
  expect(await statesAt(app, social.first, people)).toEqual(['yes', undefined]);
});

test('a merge keeps the answer that has a place, and frees a double one', async ({ app }) => {
  const [{ all }, people] = [await givenEntry(app, { capacity: 2, repeat: 'weekly' }), await givenPeople(app, 3)];
  const [[first, second], [survivor, duplicate]] = [await all(), people];
  for (const person of people) await say(app, person, first);
  await say(app, survivor, second, 'no');
  await say(app, duplicate, second);

  await app.duplicates.merge(null, { survivorId: survivor.id, duplicateId: duplicate.id });

  expect(await statesAt(app, first, people)).toEqual(['yes', undefined, 'yes']);
  expect(await statesAt(app, second, people)).toEqual(['yes', undefined, undefined]);
});
