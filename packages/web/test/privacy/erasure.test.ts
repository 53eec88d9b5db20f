import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { columnsIn } from '../support/catalogue.ts';
import { liveALife, traces } from './planting.ts';
import { excuses } from './unplanted.ts';

/** The columns that can hold text, parted by whether any row has one of the planted details. */
async function search(sql) {
  const found = { traced: [], clean: [] };
  for (const { schema, table, column, type, name } of await columnsIn(sql)) {
    if (!/text|char|json|xml|bytea|tsvector/.test(type)) continue;
    const rows = await sql`select from ${sql(schema)}.${sql(table)} where ${sql(column)}::text ~* ${traces} limit 1`;
    found[rows.length > 0 ? 'traced' : 'clean'].push(name);
  }
  return found;
}

const covers = (excuse, name) =>
  name === excuse ||
  (excuse.endsWith('*') && name.startsWith(excuse.slice(0, -1))) ||
  (excuse.startsWith('*') && name.endsWith(excuse.slice(1)));
const unexcused = (names) => names.filter((name) => !excuses.some((excuse) => covers(excuse, name)));

test('a new column of text must have details planted in it, or a reason why not', async ({ sql }) => {
  await sql`alter table tasks.tasks add column remarks text[]`;

  expect(unexcused((await search(sql)).clean)).toContain('tasks.tasks.remarks');
});

test("after erasure, the person's name, addresses and phone are in no table and no store", async ({
  app,
  given,
  site,
  sql,
  clock,
}) => {
  const { id, other, open, browser } = await liveALife({ app, given, site, sql });
  await (await browser.open(`/people/${id}/erasure`)).submit();
  clock.advance({ days: 30, minutes: -1 });
  await app.privacy.eraseDue();
  const { clean } = await search(sql);
  expect(
    unexcused(clean),
    "plant details there in the domain's test/<domain>/personal-data.ts, or say there why not",
  ).toEqual([]);
  expect(
    excuses.filter((excuse) => !clean.some((name) => covers(excuse, name))),
    'every excuse is needed',
  ).toEqual([]);

  clock.advance({ minutes: 1 });
  await Promise.all([app.privacy.eraseDue(), app.privacy.eraseDue()]);
  expect((await search(sql)).traced).toEqual([]);
  expect(await sql`select from spreadsheets.uploads`).toHaveLength(0);
  expect(await app.guildhall.stores.differences(), 'the stores hold what the tables hold').toEqual([]);
  expect((await app.audit.list({ action: 'person.erased' })).total).toBe(1);

  expect([(await app.tasks.get(open.id)).assigneeId, await app.roles.heldOrDue(id)]).toEqual([null, []]);
  await expect(app.people.restore(null, id)).rejects.toMatchObject({ code: 'person.isErased' });
  const admin = await site.as(other);
  for (const url of [
    '/audit?limit=100',
    '/notifications',
    '/applications?state=',
    '/join-requests?state=',
    '/mail',
    `/people/${id}`,
  ])
    expect((await admin.open(url)).status).toBe(200);
});
