import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenEntry } from './given.ts';

test('a coordinator adds a series, and a member finds it in the month and answers', async ({ given, site }) => {
  const [coordinator, person] = [await given.person(), await given.person({ name: 'Ada' })];
  await given.team({ coordinators: [coordinator], members: [person] });
  const [organiser, member] = [await site.as(coordinator), await site.as(person)];
  const fields = {
    title: '<b>Choir</b>',
    startsOn: '2030-03-05',
    startTime: '19:00',
    endTime: '20:00',
    repeat: 'weekly',
  };

  const { url } = await (await organiser.open('/calendar/entries/new')).submit({ ...fields, guestsEach: '1' });

  expect((await member.open('/calendar')).texts('.month .month-item')).toEqual(Array(4).fill('19:00 <b>Choir</b>'));
  expect((await member.open('/calendar?month=2030-04')).texts('.month-day')).toHaveLength(5);
  expect((await (await member.open(url)).press('/answer/yes')).rows).toEqual(['Ada']);
  expect((await (await member.open(`${url}/guests`)).submit()).notice).toBe('You are coming, with one guest.');
  expect((await member.open('/')).text).toMatch(/Choir.*5 Mar 2030, 19:00 – 20:00 ?Yes/);
  const moved = await (await organiser.open(`${url}/move`)).submit({ startsOn: '2030-03-06' });
  expect(moved.text).toContain('6 Mar 2030, 19:00 – 20:00');
});

test("a team's entries are its own, and only its coordinators add them", async ({ app, given, site }) => {
  const coordinator = await given.person();
  await given.team({ coordinators: [coordinator] });
  const [team, hidden] = [await given.team(), await given.team({ joining: 'hidden' })];
  const outsider = await site.as(coordinator);

  for (const [{ id: teamId }, status] of [
    [team, 403],
    [hidden, 422],
  ]) {
    const { entry, first } = await givenEntry(app, { teamId, title: 'Private' });
    for (const path of [`/calendar/${first.id}`, `/calendar-entries/${entry.id}`, `/calendar/${first.id}/answers`]) {
      expect((await outsider.api(`GET ${path}`)).status).toBe(404);
    }
    expect((await outsider.api(`GET /calendar?teamId=${teamId}`)).body.total).toBe(0);
    expect(
      (await outsider.api('POST /calendar-entries', { teamId, title: 'Mine', startsOn: '2030-04-01' })).status,
    ).toBe(status);
  }
  for (const path of ['/', '/calendar', '/calendar/agenda', `/teams/${team.id}`])
    expect((await outsider.open(path)).text).not.toContain('Private');
  expect((await outsider.api('POST /calendar-entries', { title: 'For all', startsOn: '2030-04-01' })).status).toBe(403);
});

test('members see who is coming, and only organisers the other answers', async ({ app, given, site }) => {
  const [{ first }, yes, no] = [await givenEntry(app), await given.person(), await given.person()];
  await app.calendar.answer(yes.id, first.id, { reply: 'yes' });
  await app.calendar.answer(no.id, first.id, { reply: 'no' });
  const count = async (person, query = '') =>
    (await (await site.as(person)).api(`GET /calendar/${first.id}/answers${query}`)).body.total;

  expect([await count(yes), await count(yes, '?state=no'), await count(await given.admin())]).toEqual([1, 0, 2]);
});

test('the log says what a deleted entry was', async ({ app, given, site }) => {
  await app.calendar.delete(
    null,
    (await givenEntry(app, { repeat: 'weekly', capacity: 3, location: 'Hall' })).entry.id,
  );

  expect((await (await site.as(await given.admin())).open('/audit')).text).toMatch(
    /Calendar entry deleted.*Repeats: Weekly/,
  );
});

test('a weekly series gains a second day, and cannot lose it while people mean to come', async ({
  app,
  given,
  site,
}) => {
  const [{ entry, all }, admin] = [
    await givenEntry(app, { repeat: 'weekly', lastOn: '2030-03-14' }),
    await given.admin(),
  ];
  const browser = await site.as(admin);
  const edit = async (fields) => (await browser.open(`/calendar/entries/${entry.id}/edit`)).submit(fields);

  expect((await edit({ alsoEvery: ['thursday'] })).text).toMatch(/Tuesday and Thursday.*Also on: \S+ → Thursday/);

  const days = await all();
  expect(days.map(({ startsOn }) => startsOn.slice(8))).toEqual(['05', '07', '12', '14']);
  await app.calendar.answer(admin.id, days[1].id, { reply: 'yes' });
  const refused = await edit({ alsoEvery: ['friday'] });
  expect([refused.text, refused.values().alsoEvery]).toEqual([expect.stringContaining('2030-03-07'), 'friday']);
  expect((await edit({ title: 'Choir' })).text.match(/Also on: /g)).toHaveLength(1);
});
