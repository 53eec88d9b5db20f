import { expect } from 'vitest';
import { test } from '../support/app.ts';

const hrefOf = (page, selector) => page.document.querySelector(selector).getAttribute('href');

test('search, sort, page size and page all live in the URL, and each link keeps the rest', async ({
  site,
  given,
  app,
}) => {
  await app.tasks.createMany(
    null,
    ['b x', 'e x', 'a x', 'd x', 'c x', 'other'].map((title) => ({ title })),
  );
  const member = await site.as(await given.person());

  const sorted = await member.open(hrefOf(await member.open('/tasks?search=X&limit=2'), 'th a'));
  expect([sorted.rows, sorted.texts('.grid-paging p')]).toEqual([['a x', 'b x'], ['1–2 of 5']]);

  const second = await member.open(hrefOf(sorted, '[rel=next]'));
  expect(second.rows).toEqual(['c x', 'd x']);
  expect((await member.open(hrefOf(second, 'th[aria-sort] a'))).rows).toEqual(['e x', 'd x']);
});

test('a default filter can be switched off, and stays off', async ({ site, given, app }) => {
  await app.tasks.createMany(null, [{ title: 'done', state: 'completed' }, { title: 'open' }]);
  const member = await site.as(await given.person());

  expect((await member.open('/tasks')).rows).toEqual(['open']);
  expect((await member.open(hrefOf(await member.open('/tasks?state='), 'th a'))).rows).toEqual(['done', 'open']);
});

test('a filter by person takes a typed name', async ({ site, given, app }) => {
  const ana = await given.person({ name: 'Ana López' });
  await app.tasks.createMany(null, [{ title: 'hers', assigneeId: ana.id }, { title: 'other' }]);
  const page = await (await site.as(ana)).open('/tasks?assigneeId.search=lopez');
  expect([page.rows, page.texts('.picker-menu summary')]).toEqual([['hers'], ['Ana López']]);
});

test('an empty list says what to do, and an empty search how to get out', async ({ site, given }) => {
  const member = await site.as(await given.person());
  expect((await member.open('/tasks')).texts('.empty')).toEqual(['No open tasks. Add one when something needs doing.']);
  expect(hrefOf(await member.open('/tasks?search=nothing'), '.empty a')).toBe('/tasks');
});

test('a bad parameter is named', async ({ site, given }) => {
  const page = await (await site.as(await given.person())).open('/tasks?sort=password');
  expect([page.status, page.text]).toEqual([
    422,
    expect.stringContaining('sort: Choose one of: createdAt, dueOn, title.'),
  ]);
});
