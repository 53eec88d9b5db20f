import { expect } from 'vitest';
import { test } from '../support/app.ts';

const cardsOn = async (visitor, path = '/') => (await visitor.open(path)).texts('main h2');

test('one box finds people, teams, shifts and pages, as far as the reader may see them', async ({
  app,
  given,
  site,
}) => {
  await app.setup.addSampleData(null);
  const [member, admin] = [await site.as(await given.person()), await site.as(await given.admin())];
  const [hidden] = (await app.teams.list({ search: 'Mediation' })).rows;
  const [event] = await app.shifts.currentEvents();
  const rota = await app.shifts.createRota(null, event.id, { name: 'Quiet room', teamId: hidden.id });
  const days = { firstDay: event.startsOn, lastDay: event.startsOn, startTime: '10:00', endTime: '11:00' };
  await app.shifts.createSeries(null, rota.id, { ...days, title: 'Mediation hour', minimum: 1, maximum: 1 });
  const found = async (visitor, q) =>
    (await visitor.open(`/search?${new URLSearchParams({ q })}`)).texts('main .row-title');

  expect(await cardsOn(member, '/search?q=kitchen')).toEqual(['Teams', 'Shifts']);
  expect(await found(member, 'isik orn')).toEqual([expect.stringContaining('Işık Örnek')]);
  expect([await found(admin, 'audit'), await found(member, 'audit')]).toEqual([['Audit log'], []]);
  expect([await found(admin, 'mediation'), await found(member, 'mediation')]).toEqual([
    ['Mediation (sample)', 'Mediation hour'],
    [],
  ]);
  expect((await member.open('/search?q=%00%3Cb%3E')).title).toBe('Results for “<b>”');
});

test('home leaves empty cards out, lists what waits, and puts a shift first once it is near', async ({
  app,
  given,
  site,
  clock,
}) => {
  const ana = await given.person();
  expect((await (await site.as(ana)).open('/')).text).toContain('Nothing needs you');
  expect(await cardsOn(await site.as(ana))).toEqual([]);

  await app.setup.addSampleData(null);
  const [event] = await app.shifts.currentEvents();
  const [shift] = (await app.shifts.list(event.id, { search: 'Cook' })).rows;
  await app.shifts.signUp(ana.id, shift.id);
  const call = { actorId: null, recipientIds: [ana.id], kind: 'requests', message: { key: 'shift.all' }, path: '/' };
  await app.notifications.notify({ ...call, topic: 'claim:1' });
  await app.notifications.notify({ ...call, topic: 'joinRequest:1' });
  const home = await (await site.as(ana)).open('/');
  expect(home.texts('main h2').slice(0, 2)).toEqual(['Waiting for you', 'My shifts']);
  expect(home.texts('main a[href^="/notifications/"]')).toHaveLength(1);

  clock.advance({ days: 7 });
  expect((await cardsOn(await site.as(ana))).slice(0, 2)).toEqual(['My shifts', 'Waiting for you']);
  await app.notifications.resolve('claim:1');
  expect(await cardsOn(await site.as(ana))).not.toContain('Waiting for you');
});

test.for([
  ['club', ['dues', 'calendar'], ['shifts', 'camps', 'shop'], 'Set your dues'],
  ['event', ['shifts', 'camps'], ['dues', 'shop'], 'Plan an event and its shifts'],
])(
  'a new %s has its own features, and a checklist that ticks itself off',
  async ([purpose, on, off, step], { app, site }) => {
    const answers = {
      organisationName: 'Sample Club',
      timeZone: 'UTC',
      currency: 'EUR',
      name: 'Ana',
      email: 'ana@example.org',
    };
    await app.setup.complete(await app.setup.begin(), { ...answers, newPassword: 'correct horse', purpose }, 'Test');
    const names = (await app.features.all()).flatMap((feature) => (feature.on ? feature.name : []));
    expect([...on, ...off].filter((name) => names.includes(name))).toEqual(on);

    const ana = await app.people.findByEmail(answers.email);
    const admin = await site.as(ana);
    const open = async () => [...(await admin.open('/')).document.querySelectorAll('.first-steps a')];
    const steps = async () => (await open()).map((link) => link.textContent.trim());
    const first = ['Import your members', 'Invite people to sign in', 'Make a team'];
    expect(await steps()).toEqual(expect.arrayContaining([...first, step]));
    for (const link of await open()) expect((await admin.open(link.getAttribute('href'))).status).toBe(200);

    const bo = await app.people.create(null, { name: 'Bo', email: 'bo@example.org' });
    await app.identity.issuePasswordLink(ana.id, bo.id);
    await app.teams.create(null, { name: 'Kitchen' });
    expect((await steps()).filter((each) => first.includes(each))).toEqual([]);
    expect(await cardsOn(await site.as(bo))).toEqual([]);

    await (await admin.open('/')).press('/checklist/off');
    expect(await steps()).toEqual([]);
  },
);
