import { expect } from 'vitest';
import { givenProduct } from '../catalog/given.ts';
import { test } from '../support/app.ts';

/** Presses an action's button, confirms it, lets the job run, and gives the page with the result. */
async function inBulk(app, browser, url, answer) {
  const started = await (await browser.open(url)).submit(answer);
  await app.batches.run(/[0-9a-f-]{36}/.exec(started.url)[0]);
  return browser.open(started.url);
}

test('300 people who have never signed in are invited at once', async ({ app, given, site }) => {
  const admin = await given.admin();
  await app.identity.setPassword(null, admin.id, { newPassword: 'correct horse' });
  await app.people.enrol(null, [
    { name: 'Kit Unreachable' },
    ...Array.from({ length: 300 }, (_, n) => ({ name: `N ${n}`, email: `n${n}@example.org` })),
  ]);
  const browser = await site.as(admin);
  const url = '/people?if.signedIn=never&all=true&bulk=invite';
  expect((await browser.open(url)).text).toContain('301 selected.');
  expect((await app.audit.list({ action: 'person.invited' })).total).toBe(0);

  expect((await inBulk(app, browser, url)).text).toMatch(
    /Done 300 Skipped 1.*Kit Unreachable This person has no address/,
  );
  expect(
    (await app.mail.list({ search: '@example.org' })).rows.filter(({ personId }) => personId === admin.id),
  ).toEqual([]);
  expect((await app.audit.list({ action: 'person.invited' })).total).toBe(300);
});

test('ticked people are tagged, added to a team, exported, deleted and restored', async ({ app, given, site }) => {
  const board = await given.person({ name: 'Board', role: 'Board' });
  const [browser, team] = [await site.as(board), await given.team()];
  const [ana, bo] = [
    await given.person({ name: 'Ana' }),
    await given.person({ name: 'Bo' }),
    await given.admin({ name: 'Admin' }),
  ];
  const ticked = `/people?id=${ana.id}&id=${bo.id}&bulk=`;

  await inBulk(app, browser, `${ticked}tag`, { value: 'Driver' });
  await inBulk(app, browser, `${ticked}addToTeam`, { value: team.id });
  expect((await browser.open(`/people?if.tag=driver&if.team=${team.id}`)).rows).toEqual(['Ana', 'Bo']);
  expect((await browser.request({ method: 'GET', url: `${ticked}export` })).body.match(/^\w+/gm)).toEqual([
    'Ana',
    'Bo',
  ]);

  expect((await inBulk(app, browser, '/people?all=true&bulk=delete')).text).toMatch(/Done 2 Skipped 2/);
  expect((await browser.open('/people')).rows).toEqual(['Admin', 'Board']);
  await inBulk(app, browser, '/people?status=deleted&all=true&bulk=restore');
  expect((await browser.open('/people')).rows).toHaveLength(4);
  expect((await browser.open('/people?bulk=delete')).notice).toMatch(/Tick some rows/);
  expect((await (await browser.open(`${ticked}tag`)).submit()).notice).toMatch(/needs a value/);
});

test("tasks, clients and products have theirs, under each record's own policy", async ({ app, given, site }) => {
  const [ana, admin] = [await given.person(), await site.as(await given.admin())];
  await app.tasks.create(ana.id, { title: 'Mine' });
  await app.tasks.create((await given.person()).id, { title: 'Theirs' });
  const browser = await site.as(ana);
  await inBulk(app, browser, '/tasks?all=true&bulk=complete');
  expect((await browser.open('/tasks')).rows).toEqual(['Theirs']);

  await app.clients.create(null, { code: 'A', name: 'A client', type: 'customer' });
  await givenProduct(app);
  for (const list of ['/clients', '/products']) {
    await inBulk(app, admin, `${list}?all=true&bulk=delete`);
    expect((await admin.open(list)).rows).toEqual([]);
    await inBulk(app, admin, `${list}?status=deleted&deleted=true&all=true&bulk=restore`);
    expect((await admin.open(list)).rows).toHaveLength(1);
  }
});

test('two workers do each row once, with the rights that its maker has by then', async ({ app, given, site }) => {
  const maker = await given.person();
  const term = await app.roles.grant(null, { personId: maker.id, role: 'PeopleAdmin' });
  const ids = [(await given.person()).id, (await given.person()).id];
  const [{ api }, stranger] = [await site.as(maker), await site.as(await given.person())];
  const start = async (action) => (await api('POST /batches', { list: 'people', action, ids })).body.id;
  const [inviting, deleting] = [await start('invite'), await start('delete')];

  await Promise.all([app.batches.run(inviting), app.batches.run(inviting)]);
  expect((await app.audit.list({ action: 'person.invited' })).total).toBe(2);
  await app.roles.end(null, term.id);
  await app.batches.run(deleting);
  expect((await api(`GET /batches/${deleting}`)).body).toMatchObject({ done: 0, skipped: 2 });
  expect((await stranger.api(`GET /batches/${inviting}`)).status).toBe(404);
  expect((await stranger.api('POST /batches', { list: 'people', action: 'delete', ids })).status).toBe(403);
});

test('a selection may be larger than any other form, and is forgotten after a week', async ({
  app,
  given,
  site,
  clock,
  sql,
}) => {
  const browser = await site.as(await given.admin());
  const ids = Array.from({ length: 30_000 }, () => crypto.randomUUID());

  expect(
    (await (await browser.open(`/people?id=${ids[0]}&bulk=invite`)).submit({ ids: ids.join(' ') })).text,
  ).toContain('0 of 30,000');
  clock.advance({ days: 7 });
  await app.batches.sweep();
  expect(await sql`select from batches.batch_rows`).toHaveLength(0);
});
