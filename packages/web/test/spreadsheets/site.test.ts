import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { bytes, counts, csv, sheetXmlOf } from './files.ts';

const upload = async (visitor, kind, { file }) =>
  (await visitor.open(`/spreadsheets/${kind}/import`)).submit({ 'file.name': file.name, 'file.content': file.content });

const startButton = (page) => page.document.querySelector('form[action*="/start"]')?.getAttribute('action');

/** Sends the form of the preview's choices, as a browser without JavaScript would. */
function choose(visitor, page, changes) {
  const sent = [...page.document.querySelectorAll('.import-choices [name]')].map((control) => [
    control.getAttribute('name'),
    (control.querySelector('[selected]') ?? control).getAttribute('value') ?? '',
  ]);
  return visitor.open(`${page.url.split('?')[0]}?${new URLSearchParams({ ...Object.fromEntries(sent), ...changes })}`);
}

async function download(visitor, url, text = 'CSV') {
  const links = [...(await visitor.open(url)).document.querySelectorAll('.grid-paging a')];
  return visitor.request({ url: links.find((link) => link.textContent.trim() === text).getAttribute('href') });
}

test('an organiser uploads, settles what is open, imports and follows the progress', async ({ site, app, given }) => {
  const board = await site.as(await given.person({ role: 'Board' }));
  const first = await upload(board, 'tasks', csv('Title,Deadline,Remark', '<b>Sweep</b>,03/04/2030,Twice'));
  expect(first.texts('#refused li')).toEqual([
    expect.stringMatching(/^Row 2 <b>Sweep<\/b> Due: “03\/04\/2030” may have the day/),
  ]);
  expect([first.text, startButton(first)]).toEqual([expect.stringContaining('Ignored: Remark.'), undefined]);

  const settled = await choose(board, first, { dateOrder: 'monthFirst', 'column.3': 'description' });
  expect(settled.texts('#created li')).toEqual([expect.stringContaining('Description: Twice Due: 2030-03-04')]);

  const running = await settled.press(startButton(settled));
  expect(running.text).toContain('Importing: 0%');
  expect(running.document.querySelector('noscript meta[http-equiv=refresh]')).not.toBeNull();

  await app.spreadsheets.run(running.url.split('/').at(-1));
  expect((await board.open(running.url)).text).toMatch(/The import is done.*Created 1/);
  expect((await app.tasks.list()).rows).toMatchObject([{ description: 'Twice', dueOn: '2030-03-04' }]);
});

test('a file that cannot be read is refused at its field', async ({ site, given }) => {
  const page = await upload(await site.as(await given.admin()), 'people', bytes('%PDF-1.7'));
  expect(page.errors).toEqual({ file: expect.stringContaining('not a CSV file') });
});

test("each role imports its own kinds, and sees nobody else's file", async ({ site, app, given }) => {
  const kinds = ['people', 'tasks', 'clients', 'products'];
  const open = {
    PeopleAdmin: ['people'],
    TeamsAdmin: ['tasks'],
    Board: ['people', 'tasks'],
    ShopAdmin: ['clients', 'products'],
  };
  const { id } = await app.spreadsheets.upload((await given.admin()).id, 'people', csv('Email'));
  for (const [role, own] of Object.entries(open)) {
    const visitor = await site.as(await given.person({ role }));
    for (const kind of kinds) {
      const answers = [
        await visitor.api(`POST /spreadsheets/${kind}/preview`, csv('a')),
        await visitor.api(`GET /spreadsheets/${kind}`),
      ];
      expect(
        answers.map(({ status }) => status),
        `${role} ${kind}`,
      ).toEqual(Array(2).fill(own.includes(kind) ? 200 : 403));
    }
    expect((await visitor.open('/imports')).texts('.list-item')).toHaveLength(own.length);
    expect((await visitor.open(`/imports/${id}`)).status).toBe(404);
  }
});

test('a program previews, imports and exports, and only as an Admin changes an Admin', async ({ site, app, given }) => {
  const admin = await given.admin();
  const [manager, self] = [await site.as(await given.person({ role: 'PeopleAdmin' })), await site.as(admin)];
  const file = csv('Email,Name', `${admin.email},Renamed`);

  const { body } = await manager.api('POST /spreadsheets/people/preview', file, { 'accept-language': 'es' });
  expect(body.rows).toMatchObject([
    { number: 2, issues: [{ code: 'row.protected', detail: expect.stringContaining('Solo un') }] },
  ]);
  expect(await manager.api('POST /spreadsheets/people/imports', file)).toMatchObject({
    status: 409,
    body: { code: 'import.refused' },
  });

  const { id } = (await self.api('POST /spreadsheets/people/imports', file)).body;
  await app.spreadsheets.run(id);
  expect((await self.api(`GET /imports/${id}`)).body).toMatchObject({ state: 'done', updated: 1 });
  expect(atob((await self.api('GET /spreadsheets/people')).body.content)).toContain('Renamed');
});

test('a grid exports all pages of its filter, in its order, with accents and no formula', async ({ site, given }) => {
  for (const name of ['=cmd|x', 'Çay x', 'Other']) await given.team({ name });
  const member = await site.as(await given.person());

  const { body, headers } = await download(member, '/teams?search=x&limit=1&order=desc');
  expect(headers['content-disposition']).toContain('Teams.csv');
  expect(body.split('\r\n').map((line) => line.split(',')[0])).toEqual([
    expect.stringMatching(/^\ufeff\w/),
    'Çay x',
    "'=cmd|x",
    '',
  ]);
  expect(sheetXmlOf((await download(member, '/teams', 'Excel')).rawPayload)).not.toContain('<f>');
});

test('an export has nothing that its reader may not see', async ({ site, app, given }) => {
  const [member, other, secret] = [
    await given.person(),
    await given.person(),
    await given.team({ name: 'Cabal', joining: 'hidden' }),
  ];
  await app.tasks.createMany(null, [
    ...Array.from({ length: 600 }, (_, n) => ({ title: `Open ${n}`, assigneeId: other.id })),
    { title: 'Plot', teamId: secret.id },
    { title: 'Mine', teamId: secret.id, assigneeId: member.id },
  ]);
  const { body } = await download(await site.as(member), '/tasks');
  expect([body.trim().split('\r\n').length, body.includes('Mine')]).toEqual([602, true]);
  expect(body).not.toMatch(/Plot|Cabal|@/);

  const { content } = await app.spreadsheets.exportRecords('people', [{ ...other, email: null }]);
  expect(Buffer.from(content).toString()).not.toContain('@');
});

test('the four lists export what imports back with no change', async ({ site, app, given }) => {
  const admin = await given.admin({ phone: '+1 2' });
  const { currency } = await app.organisation.get();
  await app.tasks.create(null, { title: 'A', assigneeId: admin.id });
  await app.clients.create(null, { code: 'A', name: 'A', responsibleId: admin.id });
  const translations = { tr: { name: 'Kupa', description: null } };
  await app.catalog.create(null, { code: 'A', name: 'Mug', price: { amount: 1250, currency }, translations });
  const visitor = await site.as(admin, { 'accept-language': 'tr' });

  for (const kind of ['people', 'tasks', 'clients', 'products']) {
    const { rawPayload } = await download(visitor, `/${kind}`);
    expect(rawPayload.toString()).toBe((await app.spreadsheets.exportAll(kind, { language: 'tr' })).content.toString());
    const preview = await app.spreadsheets.preview(kind, bytes(rawPayload));
    expect([kind, preview.counts, preview.columns.filter(({ field }) => !field)]).toEqual([
      kind,
      counts({ unchanged: 1 }),
      [],
    ]);
  }
});

test('an export past the limit is refused, not cut short', async ({ app }) => {
  await app.tasks.createMany(null, [{ title: 'A' }, { title: 'B' }]);
  await expect(app.spreadsheets.exportAll('tasks', {}, undefined, 1)).rejects.toThrow('grid.tooManyRows');
});

test('an empty file is called empty', async ({ site, given }) => {
  const page = await upload(await site.as(await given.admin()), 'people', bytes(''));
  expect(page.errors).toEqual({ file: 'This file is empty.' });
});

test('the preview and the API name what is left out', async ({ site, given }) => {
  const [admin, file] = [await site.as(await given.admin()), csv('Name,Email', 'Ana,a@example.org', 'Total,1')];
  const detail = 'This is a row of totals, and is left out.';
  expect((await upload(admin, 'people', file)).texts('#notes li')).toEqual([`Row 3 ${detail}`]);
  expect((await admin.api('POST /spreadsheets/people/preview', file)).body.notes).toMatchObject({
    first: [{ row: 3, detail }],
  });
});
