import * as fc from 'fast-check';
import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';
import { givenPeople, givenRota, hours, signUpAll, statesOf } from './given.ts';

const titles = ({ rows }) => rows.map(({ title }) => title);
const everything = { except: [] };

test('the first view has what is free, clear of my shifts and within my qualifications, soonest first', async ({
  app,
  given,
  site,
}) => {
  const { event, shift } = await givenRota({ app, given });
  const [me, other] = await givenPeople(app, 2);
  const { id } = await app.volunteers.createQualification(null, { name: 'First aid' });
  await app.volunteers.award(null, me.id, { qualificationId: id, expiresOn: '2030-03-11' });
  await shift({ title: 'Late', ...hours(9, 12, 12) });
  await signUpAll(app, [me], await shift({ title: 'Mine', ...hours(9, 12) }));
  await shift({ title: 'Clashing', ...hours(11, 13) });
  await shift({ title: 'Right after', ...hours(12, 13) });
  await signUpAll(app, [other], await shift({ title: 'Full', ...hours(14, 15) }));
  await shift({ title: 'On my last day', ...hours(22, 23, 11), qualificationIds: [id] });
  // Midnight in Madrid.
  await shift({ title: 'Expired', ...hours(23, 24, 11), qualificationIds: [id] });
  await app.shifts.cancel(null, (await shift({ title: 'Cancelled', ...hours(16, 17) })).id);
  const browser = await site.as(me);

  expect(titles((await browser.api(`GET /events/${event.id}/open-shifts`)).body)).toEqual([
    'Right after',
    'On my last day',
    'Late',
  ]);
  expect((await browser.open('/shifts')).texts('.finder .row-title')).toEqual([
    'Mine',
    'Right after',
    'On my last day',
    'Late',
  ]);
  expect((await browser.open(`/shifts/events/${event.id}?show=all`)).texts('.finder .row-title')).toHaveLength(7);
});

test("shifts are filtered by day and time of day in the event's zone, and by team and tag", async ({
  app,
  given,
  site,
}) => {
  const { event, team, shift } = await givenRota({ app, given });
  const bar = await app.shifts.createRota(null, event.id, {
    name: 'Bar',
    teamId: (await given.team()).id,
    tags: ['Food', 'food'],
  });
  await app.shifts.create(null, bar.id, { title: 'Evening', ...hours(17, 18), minimum: 1, maximum: 1 });
  await shift({ title: 'Night', ...hours(23, 25) });
  await shift({ title: 'Dawn', ...hours(5, 6, 11) });
  await shift({ title: 'Summer dawn', ...hours(4, 5, 31) });
  const found = async (query) => titles(await app.shifts.search(event.id, query, everything));

  expect([await found({ day: '2030-03-10' }), await found({ day: '2030-03-11' })]).toEqual([
    ['Evening'],
    ['Night', 'Dawn'],
  ]);
  expect([await found({ timeOfDay: 'morning' }), await found({ timeOfDay: 'night', day: '2030-03-11' })]).toEqual([
    ['Dawn', 'Summer dawn'],
    ['Night'],
  ]);
  expect([
    await found({ tag: 'FOOD' }),
    await found({ teamId: team.id, timeOfDay: 'evening' }),
    await found({ search: 'bár even' }),
  ]).toEqual([['Evening'], [], ['Evening']]);

  const person = await given.person();
  await app.volunteers.updateProfile(person.id, person.id, { tags: ['food'] });
  const page = await (await site.as(person)).open(`/shifts/events/${event.id}`);
  expect([page.texts('.finder .row-title').length, page.texts('.finder .tone-yellow')]).toEqual([4, ['★ food']]);
});

test('several shifts are taken at once, or none is', async ({ app, given, site }) => {
  const { event, shift } = await givenRota({ app, given });
  const [a, b, clashing] = [
    await shift(),
    await shift({ title: 'Noon', ...hours(12, 14) }),
    await shift(hours(13, 15)),
  ];
  const person = await given.person();
  const browser = await site.as(person);
  const page = await browser.open(`/shifts/events/${event.id}?day=2030-03-10`);
  const send = async (shifts) => {
    const { headers } = await browser.post('/shifts/sign-ups', {
      ...page.values('/sign-ups'),
      shiftIds: shifts.map(({ id }) => id),
    });
    return [headers.location, (await browser.open(headers.location)).notice];
  };

  expect(await send([a, b, clashing])).toEqual([page.url, expect.stringContaining('overlaps your shift “Noon”')]);
  expect(await app.shifts.upcomingOf(person.id)).toEqual([]);
  expect(await send([])).toEqual([page.url, 'Tick at least one shift.']);
  expect(await send([a, b])).toEqual([page.url, 'You have signed up for 2 shifts.']);
});

test('sign-up opens at its time, each shift no sooner than its hours before, and withdrawal closes', async ({
  app,
  given,
  clock,
}) => {
  const { event, shift: add } = await givenRota({ app, given });
  const [first, later] = [await add(), await add(hours(9, 12, 12))];
  const [ana, bo] = await givenPeople(app, 2);
  await app.shifts.updateEvent(null, event.id, {
    opensAt: '2030-03-08T12:00:00Z',
    opensHoursBefore: 72,
    withdrawHoursBefore: 3,
  });
  const refusal = (shift) => app.shifts.signUp(ana.id, shift.id).catch(({ code, params }) => [code, params.when]);

  expect(await refusal(first)).toEqual(['shift.notOpenYet', '2030-03-08 13:00']);
  await app.shifts.assign(null, later.id, { personId: bo.id });
  clock.advance({ days: 7 });
  const [place, waiting] = await signUpAll(app, [ana, bo], first);
  expect(await refusal(later)).toEqual(['shift.notOpenYet', '2030-03-09 10:00']);

  clock.advance({ days: 1, minutes: 18 * 60 });
  await expect(app.shifts.withdrawSignUp(ana.id, place.id)).rejects.toMatchObject({
    code: 'shiftSignUp.needsCoordinator',
  });
  await app.shifts.withdrawSignUp(bo.id, waiting.id);
  await app.shifts.cancelSignUp(null, place.id);
  expect(await statesOf(app, first)).toEqual(['cancelled', 'withdrawn']);
});

test('what SQL says of days, coverage and headcounts is what the domain says of the whole event', async ({
  app,
  given,
  clock,
  sql,
}) => {
  const { event, team, rota } = await givenRota({ app, given });
  const rotas = [rota, await app.shifts.createRota(null, event.id, { name: 'Bar', teamId: team.id })];
  const people = await givenPeople(app, 6);
  const draft = fc.record(
    {
      rota: fc.nat(1),
      hour: fc.nat(24 * 25),
      length: fc.integer({ min: 1, max: 30 }),
      minimum: fc.nat(3),
      takers: fc.subarray(people),
      leaves: fc.boolean(),
    },
    { noNullPrototype: true },
  );
  for (const each of await fc.sample(draft, { seed: 1, numRuns: 40 })) {
    const fields = { title: 'Any', ...hours(each.hour, each.hour + each.length), minimum: each.minimum, maximum: 3 };
    const { id } = await app.shifts.create(null, rotas[each.rota].id, fields);
    for (const person of each.takers) await tally([app.shifts.signUp(person.id, id)]);
    const [first] = await app.shifts.signUpsFor([id]);
    if (first && each.leaves) await app.shifts.withdrawSignUp(null, first.id);
  }
  clock.advance({ days: 15 });

  const whole = await app.shifts.coverage(event.id);
  expect(await app.shifts.overview(event.id, undefined, everything)).toEqual({ ...whole, gapCount: whole.gaps.length });
  expect([whole.gaps.length > 5, await app.shifts.daysOf(event.id, everything)]).toEqual([true, whole.days]);
  expect((await app.shifts.list(event.id, { limit: 100 })).rows).toEqual(await app.shifts.schedule(event.id));
  const counted = (state) => sql`(select count(*) from shifts.sign_ups where shift_id = s.id and state = ${state})`;
  expect(
    await sql`select id from shifts.shifts s where (confirmed, pending, waiting) <> (${counted('confirmed')}, ${counted('pending')}, ${counted('waiting')})`,
  ).toHaveLength(0);
});

test('a page reads no more shifts than it shows, however many the event has', async ({ app, given, site }) => {
  const { event, rota } = await givenRota({ app, given });
  await app.shifts.createSeries(null, rota.id, {
    title: 'Watch',
    firstDay: '2030-03-10',
    lastDay: '2030-03-19',
    startTime: '00:00',
    endTime: '00:30',
    perDay: 48,
    minimum: 1,
    maximum: 2,
  });
  const browser = await site.as(await given.person());

  const first = await browser.open(`/shifts/events/${event.id}?day=2030-03-12`);
  const second = await browser.open(first.document.querySelector('.finder [rel=next]').getAttribute('href'));

  expect([first, second].map((page) => page.texts('.finder .row-details > :first-child'))).toMatchObject([
    { length: 20, 0: '00:00 – 00:30' },
    { length: 20, 0: '10:00 – 10:30' },
  ]);
  expect(first.document.toString().length).toBeLessThan(100_000);
});
