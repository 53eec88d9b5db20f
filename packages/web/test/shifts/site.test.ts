import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenPeople, givenRota, hours, signUpAll, statesOf } from './given.ts';

test("an event is planned, joined and printed through the pages, in the event's zone", async ({ site, given }) => {
  const [coordinator, person] = [await given.person(), await given.person({ name: 'Ana López' })];
  const team = await given.team({ coordinators: [coordinator] });
  const admin = await site.as(await given.person({ role: 'ShiftsAdmin' }));
  const [lead, member] = [await site.as(coordinator), await site.as(person)];

  const event = await (await admin.open('/shifts/events/new')).submit({
    name: 'Fair',
    timeZone: 'Asia/Tokyo',
    startsOn: '2030-03-10',
    endsOn: '2030-03-11',
  });
  const rota = await (await lead.open(`${event.url}/rotas/new`)).submit({ name: 'Gate', teamId: team.id });
  const night = { title: '<b>Night</b>', startTime: '22:00', endTime: '06:00', minimum: '2', maximum: '2' };
  expect((await (await lead.open(`${rota.url}/series/new`)).submit(night)).notice).toBe('2 shifts added.');
  const single = { startsAt: '2030-03-11T08:00', endsAt: '2030-03-11T09:00', maximum: '1' };
  await (await lead.open(`${rota.url}/shifts/new`)).submit(single);
  const { rows } = (await member.api(`GET /events/${event.url.split('/').at(-1)}/shifts`)).body;
  expect(rows.map(({ startsAt }) => startsAt.slice(8, 16))).toEqual(['10T13:00', '10T23:00', '11T13:00']);

  const schedule = await member.open(event.url);
  expect(schedule.text).toContain('<b>Night</b> 22:00 – 06:00 the next day');
  expect((await schedule.press('/sign-up')).notice).toContain('A coordinator will answer');
  await (await lead.open(`/shifts/${rows[0].id}`)).press('/confirm');
  expect((await member.open('/')).text).toMatch(/My shifts.*10 Mar 2030, 22:00.*Confirmed/);
  expect((await member.open(`${event.url}/coverage`)).texts('.heat')).toEqual(['1/2', '0/3']);
  expect((await lead.open(`${rota.url}/roster`)).texts('.roster li')).toEqual(['Ana López', 'Needs 1 more']);
  expect((await member.open('/notifications')).text).toContain(
    'You have a place on “<b>Night</b>” (10 Mar 2030, 22:00)',
  );
});

test('a clash is explained on the page', async ({ site, app, given }) => {
  const { shift } = await givenRota({ app, given });
  const person = await given.person();
  await signUpAll(app, [person], await shift());
  const page = await (await site.as(person)).open(`/shifts/${(await shift(hours(10, 11))).id}`);
  expect((await page.press('/sign-up')).notice).toBe('This overlaps your shift “Morning” (2030-03-10 10:00).');
});

test('saving a shift that starts in the repeated hour does not move it', async ({ site, app, given }) => {
  const { coordinator, shift } = await givenRota({ app, given });
  const times = { startsAt: '2030-10-27T01:30:00.000Z', endsAt: '2030-10-27T05:00:00.000Z' };
  const { id } = await shift(times);
  await (await (await site.as(coordinator)).open(`/shifts/${id}/edit`)).submit({ title: 'Late' });
  expect(await app.shifts.get(id)).toMatchObject({ title: 'Late', ...times });
});

test("a coordinator manages their own team's rotas, and nothing else", async ({ site, app, given }) => {
  const [own, other] = [await givenRota({ app, given }), await givenRota({ app, given })];
  const shift = await other.shift();
  const [signUp] = await signUpAll(app, [await given.person()], shift);
  const lead = await site.as(own.coordinator);
  const status = async (route, body) => (await lead.api(route, body)).status;

  expect(await status(`POST /events/${other.event.id}/rotas`, { name: 'Bar', teamId: own.team.id })).toBe(201);
  expect([
    await status(`POST /events/${own.event.id}/rotas`, { name: 'Bar', teamId: other.team.id }),
    await status(`PATCH /rotas/${own.rota.id}`, { teamId: other.team.id }),
    await status(`PATCH /rotas/${other.rota.id}`, { teamId: own.team.id }),
    await status(`PATCH /events/${own.event.id}`, { name: 'Mine' }),
    await status(`POST /shifts/${shift.id}/cancel`),
    await status(`POST /shift-sign-ups/${signUp.id}/cancel`),
    await status(`POST /shift-sign-ups/${signUp.id}/withdraw`),
  ]).toEqual(Array(7).fill(403));
  expect((await lead.open(`/shifts/events/${other.event.id}/roster`)).text).not.toContain('Morning');

  await (await site.as(await given.person({ role: 'ShiftsAdmin' }))).api(`POST /shift-sign-ups/${signUp.id}/cancel`);
  expect(await statesOf(app, shift)).toEqual(['cancelled']);
});

test('a member sees who is confirmed, and not who waits', async ({ site, app, given }) => {
  const { coordinator, shift: add } = await givenRota({ app, given });
  const shift = await add();
  const [, waiting] = await signUpAll(app, await givenPeople(app, 2), shift);
  const [member, lead] = [await site.as(await given.person()), await site.as(coordinator)];
  const names = async (visitor) =>
    (await visitor.api(`GET /shifts/${shift.id}/sign-ups`)).body.rows.map(({ name }) => name);

  expect([await names(member), await names(lead)]).toEqual([['Volunteer 0'], ['Volunteer 0', 'Volunteer 1']]);
  expect((await member.open(`/shifts/${shift.id}`)).text).not.toContain('Volunteer 1');
  expect((await member.api(`POST /shift-sign-ups/${waiting.id}/withdraw`)).status).toBe(404);
});

test("a hidden team's rota does not show to outsiders", async ({ site, app, given }) => {
  const { event, rota, shift: add } = await givenRota({ app, given }, { joining: 'hidden' });
  const shift = await add();
  const outsider = await site.as(await given.person({ role: 'ShiftsAdmin' }));

  for (const path of ['', '/coverage', '/roster']) {
    expect((await outsider.open(`/shifts/events/${event.id}${path}`)).text).not.toMatch(/Gate|Morning/);
  }
  for (const path of ['rotas', 'shifts', 'coverage']) {
    expect(JSON.stringify((await outsider.api(`GET /events/${event.id}/${path}`)).body)).not.toContain(rota.id);
  }
  expect((await outsider.api(`GET /rotas/${rota.id}`)).status).toBe(404);
  expect((await outsider.api(`POST /shifts/${shift.id}/sign-ups`)).status).toBe(404);
});

test('the statements for a page do not grow with its shifts', async ({ site, app, given }) => {
  const { coordinator, event, rota, shift } = await givenRota({ app, given });
  const lead = await site.as(coordinator);
  const base = `/shifts/events/${event.id}`;
  async function statementsAfterAdding(starts) {
    for (const hour of starts) {
      await signUpAll(app, [coordinator, await given.person()], await shift({ ...hours(hour, hour + 1), maximum: 2 }));
    }
    const before = app.statements.length;
    for (const url of [base, `${base}/coverage`, `${base}/roster`, `/shifts/rotas/${rota.id}`, '/shifts/mine']) {
      await lead.open(url);
    }
    return app.statements.length - before;
  }
  expect(await statementsAfterAdding([1])).toBe(await statementsAfterAdding([2, 3, 4, 5, 6]));
});
