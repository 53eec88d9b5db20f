import { expect } from 'vitest';
import { actorOf } from '../../src/main/index.ts';
import { test } from '../support/app.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

const everything = { except: [] };

test('moving someone is one form and one message, and their old place is passed on', async ({ app, given, site }) => {
  const { coordinator, shift: add } = await givenRota({ app, given });
  const [from, to] = [await add(), await add({ title: 'Overlapping', ...hours(11, 14) })];
  const [ana, bo] = await givenPeople(app, 2);
  const [place] = await signUpAll(app, [ana, bo], from);
  const lead = await site.as(coordinator);
  const foreign = await (await givenRota({ app, given })).shift();

  expect((await lead.api(`POST /shift-sign-ups/${place.id}/move`, { shiftId: foreign.id })).status).toBe(403);
  expect((await (await lead.open(`/shifts/sign-ups/${place.id}/move`)).submit({ shiftId: to.id })).notice).toBe(
    'Moved, and told.',
  );

  expect([await statesOf(app, from), await statesOf(app, to)]).toEqual([['cancelled', 'confirmed'], ['confirmed']]);
  expect(await newsOf(app, ana)).toEqual(['shiftSignUp.news.moved']);
  const [{ id }] = await app.shifts.upcomingOf(bo.id);
  await expect(app.shifts.moveSignUp(null, id, { shiftId: to.id })).rejects.toMatchObject({ code: 'shift.isFull' });
  expect(await statesOf(app, from)).toEqual(['cancelled', 'confirmed']);
});

test('who could fill it: available, qualified and free, with the fewest hours first', async ({ app, given, site }) => {
  const { coordinator, event, shift: add } = await givenRota({ app, given });
  const { id: qualificationId } = await app.volunteers.createQualification(null, { name: 'First aid' });
  const shift = await add({ qualificationIds: [qualificationId], maximum: 2 });
  const [worn, fresh, busy, away, untrained, suspended] = await givenPeople(app, 6);
  for (const person of [worn, fresh, busy, away, untrained, suspended]) {
    await app.shifts.setAvailability(person.id, event.id, { days: [person === away ? '2030-03-11' : '2030-03-10'] });
    if (person !== untrained) await app.volunteers.award(null, person.id, { qualificationId });
  }
  await signUpAll(app, [worn], await add(hours(13, 18)));
  await signUpAll(app, [busy], await add(hours(11, 13)));
  await app.people.suspend(null, suspended.id, { reason: 'Test' });

  const page = await (await site.as(coordinator)).open(`/shifts/${shift.id}/candidates`);

  expect([page.rows, page.text.includes('5 h')]).toEqual([[fresh.name, worn.name], true]);
  expect((await page.press(`/assign/${fresh.id}`)).rows).toEqual([worn.name]);
  expect(
    (
      await (
        await (await site.as(away)).open(`/shifts/events/${event.id}/availability`)
      ).submit({ days: ['2030-03-12'] })
    ).status,
  ).toBe(200);
  expect(await app.shifts.availabilityOf(away.id, event.id)).toEqual({ days: ['2030-03-12'] });
});

test('check-in and no-show can be repeated and undone, but never overfill a shift under way', async ({
  app,
  given,
  site,
  clock,
}) => {
  const { coordinator, event, shift: add } = await givenRota({ app, given });
  const shift = await add();
  const [ana, bo] = await givenPeople(app, 2);
  const [{ id }] = await signUpAll(app, [ana], shift);
  const mark = (attendance) =>
    app.shifts.recordAttendance(coordinator.id, id, { attendance }).catch(({ code }) => code);
  expect([await mark('present'), await mark('absent')]).toEqual(['shift.tooEarlyToCheckIn', 'shift.notStarted']);

  clock.advance({ days: 8, minutes: 21 * 60 + 10 });
  const roster = await (await site.as(coordinator)).open(`/shifts/events/${event.id}/roster`);
  expect((await roster.press('=present')).text).toContain('Volunteer 0 Here');
  expect(await mark('present')).toMatchObject({ version: 2 });
  expect(await mark('absent')).toMatchObject({ state: 'noShow', checkedInAt: null });
  expect(await mark('unknown')).toMatchObject({ state: 'confirmed', checkedInAt: null });

  await mark('absent');
  await app.shifts.assign(coordinator.id, shift.id, { personId: bo.id });
  expect(await mark('present')).toBe('shift.isFull');
  await app.shifts.updateEvent(null, event.id, { noShowLimit: 1 });
  await expect(app.shifts.signUp(ana.id, (await add(hours(9, 12, 11))).id)).rejects.toMatchObject({
    code: 'shiftSignUp.tooManyNoShows',
  });
});

test('the roster is by day, with the phone numbers whose audience has the reader in it', async ({
  app,
  given,
  site,
}) => {
  const { coordinator, event, shift: add } = await givenRota({ app, given });
  const [open, closed] = [
    await given.person({ phone: '+34 600 111 111' }),
    await given.person({ phone: '+34 600 222 222' }),
  ];
  for (const [person, phone] of [
    [open, 'coordinators'],
    [closed, 'board'],
  ])
    await app.people.setAudiences(null, person.id, { email: 'board', city: 'board', birthday: 'board', phone });
  await signUpAll(app, [open, closed], await add({ maximum: 2 }));
  await add({ title: 'Tomorrow', ...hours(9, 12, 11) });
  const phonesFor = async (person, query = '') =>
    (await (await site.as(person)).open(`/shifts/events/${event.id}/roster${query}`)).texts('.roster [href^="tel:"]');

  expect(await phonesFor(coordinator)).toEqual(['+34 600 111 111']);
  expect(await phonesFor(await given.person({ role: 'ShiftsAdmin' }))).toEqual([]);
  expect(await phonesFor(await given.admin())).toHaveLength(2);
  expect(await phonesFor(coordinator, '?day=2030-03-11')).toEqual([]);
});

test('hours are elapsed time, part worked from planned, and leave out no-shows and what is not approved', async ({
  app,
  given,
  site,
  clock,
}) => {
  const { coordinator, team, event, shift: add } = await givenRota({ app, given });
  const [ana, bo] = await givenPeople(app, 2);
  // From 23:00 to 06:00 on the night that the clocks go forward.
  const [, missed] = await signUpAll(app, [ana, bo], await add({ ...hours(22, 28, 30), maximum: 2 }));
  await signUpAll(app, [ana], await add(hours(9, 11, 40)));
  clock.advance({ days: 31 });
  await app.shifts.markNoShow(null, missed.id);
  const [own, lead] = [await site.as(ana), await site.as(coordinator)];
  await (await own.open('/shifts/mine/hours/new')).submit({
    reason: 'Signs',
    hours: '1',
    minutes: '30',
    teamId: team.id,
  });
  const totals = async (query) => (await app.shifts.hours(query, everything)).rows;

  expect(await totals({})).toEqual([
    { id: ana.id, worked: 360, planned: 120, noShows: 0 },
    { id: bo.id, worked: 0, planned: 0, noShows: 1 },
  ]);
  await (await lead.open('/shifts/hours/entries')).press('/approve');
  expect(await totals({ by: 'team', year: 2030 })).toEqual([{ id: team.id, worked: 450, planned: 120, noShows: 1 }]);
  expect([(await totals({ eventId: event.id }))[0].worked, await totals({ year: 2029 })]).toEqual([360, []]);
  expect((await own.open('/shifts/mine/hours')).text).toMatch(/Worked 7 h 30 min Planned 2 h/);
  expect((await lead.request({ url: '/shifts/hours?export=csv' })).body).toContain('Volunteer 0,7.50,2.00,0');
  expect((await own.api('GET /hours')).body.total).toBe(0);

  const mine = { personId: coordinator.id, teamId: team.id, workedOn: '2030-03-02', hours: 2, reason: 'Mine' };
  expect((await lead.api('POST /hours-entries', mine)).status).toBe(403);
  expect((await lead.api('POST /hours-entries', { ...mine, personId: bo.id, workedOn: '2031-01-01' })).body.code).toBe(
    'hoursEntry.inTheFuture',
  );
});

test('early entry follows from confirmed build shifts, and the timeline draws a day', async ({ app, given, site }) => {
  const { coordinator, event, shift: add } = await givenRota({ app, given });
  const [ana, bo, cy] = await givenPeople(app, 3);
  await signUpAll(app, [ana, bo], await add(hours(9, 12, 8)));
  await signUpAll(app, [ana], await add({ ...hours(20, 25, 9), minimum: 2, maximum: 2 }));
  // The first minute of the first day in Madrid.
  await signUpAll(app, [cy], await add(hours(23, 26, 9)));
  const lead = await site.as(coordinator);

  expect((await lead.api(`GET /events/${event.id}/early-entries`)).body.rows).toEqual([
    { personId: ana.id, name: ana.name, firstDay: '2030-03-08', shifts: 2 },
  ]);
  const timeline = await lead.open(`/shifts/events/${event.id}/timeline?day=2030-03-10`);
  expect(timeline.texts('.day-tabs a')).toEqual(['Fri 8 MarBuild', 'Sat 9 MarBuild', 'Sun 10 Mar']);
  expect([timeline.texts('.timeline thead th'), timeline.texts('.heat')]).toEqual([
    ['Rota', '00:00', '01:00', '02:00'],
    ['2/3', '1/1'],
  ]);
});

test("last year's event is copied to new dates at the same local times, without its people or a secret rota", async ({
  app,
  given,
  site,
  clock,
}) => {
  const { event, rota, shift: add } = await givenRota({ app, given });
  await app.shifts.updateEvent(null, event.id, { opensAt: '2030-03-01T08:00:00Z', buildStartsOn: '2030-03-08' });
  await app.shifts.updateRota(null, rota.id, { tags: ['outdoors'] });
  await app.shifts.createRota(null, event.id, { name: 'Secret', teamId: (await given.team({ joining: 'hidden' })).id });
  await signUpAll(app, await givenPeople(app, 1), await add());
  await app.shifts.cancel(null, (await add({ title: 'Cancelled' })).id);
  clock.advance({ days: 200 });
  const admin = await site.as(await given.person({ role: 'ShiftsAdmin' }));

  const { body: copy } = await admin.api(`POST /events/${event.id}/copy`, {
    name: 'Summer fair',
    startsOn: '2031-06-10',
  });

  expect(copy).toMatchObject({
    endsOn: '2031-06-12',
    buildStartsOn: '2031-06-08',
    opensAt: '2031-06-01T07:00:00.000Z',
  });
  expect((await app.shifts.listRotas(copy.id)).rows).toMatchObject([{ name: 'Gate', tags: ['outdoors'] }]);
  expect(await app.shifts.schedule(copy.id)).toMatchObject([
    { title: 'Morning', startsAt: '2031-06-10T08:00:00.000Z', confirmed: 0 },
  ]);
});

test("a person's page shows their shifts and a team's its rotas, but nothing of a hidden team", async ({
  app,
  given,
  site,
}) => {
  const [open, hidden] = [await givenRota({ app, given }), await givenRota({ app, given }, { joining: 'hidden' })];
  const { coordinator } = hidden;
  await signUpAll(app, [coordinator], await open.shift({ title: 'Public' }));
  await signUpAll(app, [coordinator], await hidden.shift({ title: 'Covert', ...hours(13, 14) }));
  const member = await site.as(await given.person());

  expect((await member.open(`/people/${coordinator.id}`)).text).toMatch(/^(?!.*Covert).*Public/);
  expect((await member.open(`/teams/${open.team.id}`)).texts(`[href="/shifts/rotas/${open.rota.id}"]`)).toEqual([
    'Gate',
  ]);
  for (const path of ['', '/timeline', '?show=all'])
    expect((await member.open(`/shifts/events/${hidden.event.id}${path}`)).document.toString()).not.toMatch(
      /Covert|Gate/,
    );
});

test('“has no shift” counts places to come, and none that the reader may not know of', async ({
  app,
  given,
  clock,
}) => {
  const [open, hidden] = [await givenRota({ app, given }), await givenRota({ app, given }, { joining: 'hidden' })];
  const [ana, bo, cy] = await givenPeople(app, 3);
  await signUpAll(app, [ana, bo], await open.shift());
  await app.shifts.assign(null, (await hidden.shift()).id, { personId: hidden.coordinator.id });
  const ids = [ana.id, bo.id, cy.id, hidden.coordinator.id];
  const without = async (reader) =>
    app.segments.narrow(await actorOf(app.guildhall.services, reader.id), ids, { shift: 'none' });

  expect(await without(open.coordinator)).toEqual(ids.slice(1));
  expect(await without(hidden.coordinator)).toEqual([bo.id, cy.id]);
  await expect(without(cy)).rejects.toMatchObject({ issues: [{ field: 'shift' }] });
  clock.advance({ days: 10 });
  expect(await without(hidden.coordinator)).toEqual(ids);
});
