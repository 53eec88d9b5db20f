import { expect } from 'vitest';
import { fill } from '../../../../scripts/pins/sample-site.ts';
import { actorOf } from '../../src/main/actors.ts';
import { test as base } from '../support/app.ts';
import { columnsIn } from '../support/catalogue.ts';

const test = base.extend({
  appOptions: ({ task: _ }, use) => use({ secretKeys: ['a-sample-key-that-protects-nothing'] }),
});

const own = Object.values(import.meta.glob('../*/personal-data.ts', { eager: true }));

/** The columns in which a duplicate's id may stay, besides those of append-only tables. A domain adds its own as `staying`. */
const staying = ['people.people.id', 'batches.batch_rows.record_id', ...own.flatMap((each) => each.staying ?? [])];

/** The tables that lose the duplicate's rows on purpose. A domain adds its own as `dropped`. */
const dropped = [
  ...['identity.accounts', 'identity.credentials', 'identity.links', 'people.addresses', 'roles.proposals'],
  ...['batches.batches', 'batches.batch_rows', 'consent.restrictions', 'spreadsheets.uploads', 'shifts.feeds'],
  ...own.flatMap((each) => each.dropped ?? []),
];

/** A merge is itself recorded and announced. */
const growing = /^(audit|jobs|mail|notifications)\.|steps$/;

async function rowCounts(sql, columns) {
  const counts = {};
  for (const { schema, table } of columns)
    counts[`${schema}.${table}`] ??= Number((await sql`select count(*) from ${sql(schema)}.${sql(table)}`)[0].count);
  return counts;
}

/** By column, the people whose ids it has. */
async function holders(sql, columns) {
  const found = {};
  for (const { schema, table, column, name, type } of columns) {
    const value = type === 'uuid[]' ? sql`unnest(${sql(column)})` : sql`${sql(column)}`;
    const rows =
      await sql`select id from people.people where id::text in (select ${value}::text from ${sql(schema)}.${sql(table)}) order by id`;
    if (rows.length > 0) found[name] = rows.map(({ id }) => id);
  }
  return found;
}

test('people with rows in every table are merged, and nothing is lost, doubled or gained', {
  timeout: 120_000,
}, async ({ app, given, sql }) => {
  await fill(app.guildhall);
  await given.admin();
  const all = (await columnsIn(sql)).filter(({ schema }) => schema !== 'jobs');
  const columns = all.filter(({ type, column }) => type.startsWith('uuid') || column === 'holder');
  const before = await holders(sql, columns);
  expect(Object.keys(before).length).toBeGreaterThan(40);

  // One person for each column that holds anyone's id, so a new domain is covered by its sample data.
  const duplicateIds = new Set();
  for (const ids of Object.values(before)) if (!ids.some((id) => duplicateIds.has(id))) duplicateIds.add(ids[0]);
  const pairs = [];
  for (const duplicateId of duplicateIds) {
    for (const { id, phase } of (await app.roles.list({ personId: duplicateId })).rows)
      if (phase !== 'ended') await app.roles.end(null, id);
    pairs.push({ duplicateId, survivorId: (await given.person()).id, rights: await actorOf(app, duplicateId) });
  }
  const counts = await rowCounts(sql, all);

  for (const { survivorId, duplicateId } of pairs) await app.duplicates.merge(null, { survivorId, duplicateId });

  const guarded = await sql`select tgrelid::regclass::text as name from pg_trigger where tgname ~ 'append_only'`;
  const mayStay = (name) => staying.includes(name) || guarded.some((table) => name.startsWith(`${table.name}.`));
  const after = await holders(sql, columns);
  const leftBehind = Object.entries(after).filter(
    ([name, ids]) => !mayStay(name) && ids.some((id) => duplicateIds.has(id)),
  );
  expect(
    leftBehind.map(([name]) => name),
    "move these in the domain's merge part",
  ).toEqual([]);

  const changed = Object.entries(await rowCounts(sql, all)).filter(
    ([table, count]) =>
      (count < counts[table] && !dropped.includes(table)) || (count > counts[table] && !growing.test(table)),
  );
  expect(changed.map(([table, count]) => `${table}: ${counts[table]} → ${count}`)).toEqual([]);

  for (const { survivorId, duplicateId, rights } of pairs) {
    const moved = Object.keys(before).filter(
      (name) =>
        before[name].includes(duplicateId) && !mayStay(name) && !dropped.some((table) => name.startsWith(`${table}.`)),
    );
    expect(
      // A pair is kept in the order of its ids, so one may change column.
      moved.filter((name) => !name.startsWith('duplicates.') && !after[name]?.includes(survivorId)),
      'the survivor has what the duplicate had',
    ).toEqual([]);
    const { roles, coordinatedTeamIds } = await actorOf(app, survivorId);
    expect(roles).toEqual([]);
    expect(rights.coordinatedTeamIds).toEqual(expect.arrayContaining(coordinatedTeamIds));
  }
});
