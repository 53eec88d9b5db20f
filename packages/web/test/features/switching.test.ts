import { expect } from 'vitest';
import { givenProduct } from '../catalog/given.ts';
import { historyOf, invalid, startApp, startSite, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';

const turn = (app, name, on) => app.features.update(null, name, { on });
const linksOf = (page) => [...page.document.querySelectorAll('a[href]')].map((link) => link.getAttribute('href'));
const leadsTo = (page, path) => linksOf(page).some((href) => href.startsWith(path));

test('a site that has never chosen has everything on', async ({ app }) => {
  const all = await app.features.all();

  expect(all.map(({ name }) => name)).toEqual(expect.arrayContaining(['tasks', 'shifts', 'shop', 'camps']));
  expect(all.filter(({ on }) => !on)).toEqual([]);
});

test('an Admin switches a feature off and on again, and its data is still there', async ({ app, given, site }) => {
  const person = await given.admin();
  const admin = await site.as(person);
  const task = await app.tasks.create(person.id, { title: 'Sweep the hall', assigneeId: person.id });
  expect((await admin.open('/')).text).toContain('Sweep the hall');

  await (await admin.open('/features')).press('/features/tasks/off');

  const home = await admin.open('/');
  expect([home.text.includes('Sweep the hall'), leadsTo(home, '/tasks')]).toEqual([false, false]);
  expect((await admin.open(`/tasks/${task.id}`)).status).toBe(404);
  expect((await admin.api('POST /tasks', { title: 'More' })).body).toMatchObject({
    status: 404,
    code: 'error.switchedOff',
  });
  expect((await admin.open('/spreadsheets/tasks/import')).status).toBe(404);
  expect(leadsTo(await admin.open('/imports'), '/spreadsheets/tasks')).toBe(false);
  expect(leadsTo(await admin.open('/audit'), '/tasks')).toBe(false);

  await (await admin.open('/features')).press('/features/tasks/on');

  expect((await admin.open('/tasks')).rows).toEqual(['Sweep the hall']);
  expect(await historyOf(app, 'tasks')).toHaveLength(2);
});

test('with every feature off, each page that is left opens, and leads to none that is gone', async ({
  app,
  given,
  site,
}) => {
  const person = await given.admin();
  const team = await given.team({ coordinators: [person] });
  const admin = await site.as(person);
  for (const { name } of (await app.features.all()).toSorted((a, b) => b.needs.length - a.needs.length))
    await turn(app, name, false);

  const starts = await Promise.all(['/', `/people/${person.id}`, `/teams/${team.id}`].map(admin.open));
  const paths = [...new Set(starts.flatMap(linksOf))].filter((href) => href.startsWith('/'));
  const broken = [];
  for (const path of paths) if ((await admin.open(path)).status !== 200) broken.push(path);

  expect([paths.length > 10, broken]).toEqual([true, []]);
});

test("a feature's role gives nothing and cannot be granted while it is off, and its term is kept", async ({
  app,
  given,
  site,
}) => {
  const [keeper, other] = [await given.person({ role: 'ShopAdmin' }), await given.person()];
  const admin = await site.as(await given.admin());

  await turn(app, 'shop', false);

  expect(await app.roles.heldBy(keeper.id)).toEqual([]);
  expect((await app.roles.list({ personId: keeper.id })).total).toBe(0);
  expect((await (await site.as(keeper)).open('/imports')).status).toBe(403);
  expect((await admin.open('/roles/new')).document.querySelector('option[value=ShopAdmin]')).toBeNull();
  await expect(app.roles.grant(null, { personId: other.id, role: 'ShopAdmin' })).rejects.toMatchObject(
    invalid({ role: 'role.switchedOff' }),
  );

  await turn(app, 'shop', true);

  expect(await app.roles.heldBy(keeper.id)).toEqual(['ShopAdmin']);
});

test('what a feature holds about a person is exported and erased while it is off', async ({
  app,
  given,
  site,
  clock,
}) => {
  const person = await given.person({ name: 'Ada Sample' });
  const task = await app.tasks.create(person.id, { title: 'Ask Ada Sample' });
  const product = await givenProduct(app, { description: 'Made by Ada Sample' });
  await turn(app, 'tasks', false);
  await turn(app, 'shop', false);
  const browser = await site.as(person);

  expect(JSON.stringify((await browser.api(`GET /people/${person.id}/data`)).body)).toContain(task.id);
  await (await browser.open(`/people/${person.id}/erasure`)).submit();
  clock.advance({ days: 30 });
  await app.privacy.eraseDue();

  expect([(await app.tasks.get(task.id)).title, (await app.catalog.get(product.id)).description]).toEqual([
    'Ask […]',
    'Made by […]',
  ]);
});

test('a program keeps a feature off, whatever an Admin chooses', async ({ url, clock }) => {
  const app = await startApp(url, clock, undefined, { off: ['camps'] });
  const site = await startSite(app);
  try {
    const admin = await site.as(await createGiven(app).admin());

    expect((await admin.api('PATCH /features/camps', { on: true })).body.code).toBe('feature.withheld');
    expect((await admin.open('/camps')).status).toBe(404);
    await expect(startApp(url, clock, undefined, { off: ['kamps'] })).rejects.toThrow('There is no feature "kamps"');
  } finally {
    await site.server.close();
    await app.guildhall.close();
  }
});

test('another instance follows the switch', async ({ instances: [one, other] }) => {
  await turn(one, 'camps', false);

  await expect.poll(async () => [...(await other.guildhall.composition.switchedOff())]).toEqual(['camps', 'plots']);
});
