import { hash } from 'node:crypto';
import ICAL from 'ical.js';
import { expect } from 'vitest';
import { toICalendar } from '../../src/feeds/icalendar.ts';
import { test } from '../support/app.ts';
import { givenRota, hours, signUpAll } from './given.ts';

function eventsIn(text) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
    const { uid, sequence, summary, description, startDate, endDate } = new ICAL.Event(component);
    const [startsAt, endsAt] = [startDate, endDate].map((time) => time.toJSDate().toISOString());
    return { uid, sequence, summary, description, startsAt, endsAt, status: component.getFirstPropertyValue('status') };
  });
}

async function subscribe(site, person) {
  const { url } = (await (await site.as(person)).api('POST /shift-feed')).body;
  return () => site.anonymous().request({ url: new URL(url).pathname });
}

test('another parser reads the right times and words, through both clock changes', async ({ app, given, site }) => {
  const { rota } = await givenRota({ app, given });
  const person = await given.person();
  const title = `Gate, north; \\n "night" ${'Işık 🌙 '.repeat(15)}end`;
  const notes = 'Torch, coat; tea\nEND:VEVENT';
  for (const day of ['2030-03-30', '2030-10-26']) {
    const night = {
      title,
      notes,
      firstDay: day,
      lastDay: day,
      startTime: '22:00',
      endTime: '06:00',
      minimum: 1,
      maximum: 1,
    };
    await signUpAll(app, [person], (await app.shifts.createSeries(null, rota.id, night))[0]);
  }

  const { headers, body } = await (await subscribe(site, person))();
  const words = { summary: title, description: `Spring fair\nGate\n${notes}`, status: 'CONFIRMED' };
  expect(headers).toMatchObject({ 'content-type': 'text/calendar; charset=utf-8', 'cache-control': 'no-store' });
  expect(eventsIn(body)).toMatchObject([
    { ...words, startsAt: '2030-03-30T21:00:00.000Z', endsAt: '2030-03-31T04:00:00.000Z' },
    { ...words, startsAt: '2030-10-26T20:00:00.000Z', endsAt: '2030-10-27T05:00:00.000Z' },
  ]);
  expect(body.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
});

test('a line break in a title is refused, and would stay text if one were stored', async ({ app, given, clock }) => {
  const { shift } = await givenRota({ app, given });
  const title = 'One, two;\r\nthree\nSTATUS:CANCELLED';
  await expect(shift({ title })).rejects.toMatchObject({ code: 'error.invalidInput' });

  const signUps = [{ id: 'a', state: 'confirmed', version: 1, shift: { ...(await shift()), title } }];
  const text = toICalendar({ name: 'Shifts', signUps, baseUrl: new URL('http://localhost'), now: clock.now() });
  expect(eventsIn(text)).toMatchObject([{ summary: 'One, two;\nthree\nSTATUS:CANCELLED', status: 'CONFIRMED' }]);
});

test('an entry follows its sign-up, and those who only wait have none', async ({ app, given, site }) => {
  const shift = await (await givenRota({ app, given }, { admission: 'byApproval' })).shift();
  const people = [await given.person(), await given.person()];
  const [{ id }] = await signUpAll(app, people, shift);
  const [mine, theirs] = [await subscribe(site, people[0]), await subscribe(site, people[1])];
  const [pending] = eventsIn((await mine()).body);
  expect([pending.status, eventsIn((await theirs()).body)]).toEqual(['TENTATIVE', []]);

  await app.shifts.confirmSignUp(null, id);
  await app.shifts.update(null, shift.id, hours(14, 16));
  const [moved] = eventsIn((await mine()).body);
  expect(moved).toMatchObject({ uid: pending.uid, status: 'CONFIRMED', ...hours(14, 16) });
  expect(moved.sequence).toBeGreaterThan(pending.sequence);
  await app.shifts.cancelSignUp(null, id);
  expect(eventsIn((await mine()).body)).toEqual([]);
});

test('an address stops working when it is replaced or revoked, or its owner is suspended', async ({
  app,
  given,
  site,
}) => {
  const person = await given.person();
  const statusOf = async (fetchFeed) => (await fetchFeed()).statusCode;
  const [replaced, revoked] = [await subscribe(site, person), await subscribe(site, person)];
  expect([await statusOf(replaced), await statusOf(revoked)]).toEqual([404, 200]);
  await (await (await site.as(person)).open('/shifts/feed/revoke')).submit();
  expect(await statusOf(revoked)).toBe(404);

  const last = await subscribe(site, person);
  await app.people.suspend(null, person.id, { reason: 'Test' });
  expect(await statusOf(last)).toBe(404);
  await app.people.reinstate(null, person.id);
  expect(await statusOf(last)).toBe(404);
});

test('the secret is shown once, and only its hash is kept', async ({ app, given, site }) => {
  const member = await site.as(await given.person());
  const shown = await (await member.open('/shifts/feed/new')).submit();
  const { pathname } = new URL(shown.document.querySelector('#secret').getAttribute('value'));
  const secret = pathname.split('/').at(-2);

  expect((await site.anonymous().request({ url: pathname })).statusCode).toBe(200);
  const stored = await app.guildhall.database.builderFor('shifts').execute('select * from shifts.feeds');
  expect(JSON.stringify(stored)).toContain(hash('sha256', secret, 'base64url'));
  const later = [(await member.request({ url: '/shifts/mine' })).body, (await member.api('GET /shift-feed')).body];
  expect(JSON.stringify([stored, later, site.logs, await app.audit.list()])).not.toContain(secret);
});

test('a newcomer can make the feed that their page offers', async ({ app, site }) => {
  const newcomer = await app.people.register({ name: 'Nico', email: 'nico@example.org' });
  const form = await (await site.as(newcomer)).open('/shifts/feed/new');

  expect((await form.submit()).status).toBe(200);
  expect(await app.shifts.feedIssuedAt(newcomer.id)).not.toBeNull();
});
