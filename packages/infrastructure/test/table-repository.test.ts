import { fold } from '@guildhall/application/kernel';
import { like } from 'drizzle-orm';
import * as fc from 'fast-check';
import { describe, expect } from 'vitest';
import { newId } from '../src/kernel/index.ts';
import { alphabetical, folded } from '../src/kernel/repository/index.ts';
import { tableRepository } from '../src/kernel/repository/table-repository.ts';
import { fields, tables, test } from './support/kernel.ts';

const kinds = {
  uuid: { key: () => ({ id: newId() }), absent: newId(), malformed: 'x' },
  code: { key: (name) => ({ code: `"{${name}},` }), absent: 'none', malformed: '\0' },
  composite: {
    key: (name) => ({ country: name, region: 7 }),
    absent: { country: 'a', region: 8 },
    malformed: { country: 'a', region: 2 ** 40 },
  },
  number: { key: () => ({}), absent: 7, malformed: 2 ** 31 },
  identity: { key: () => ({}), absent: 2 ** 40, malformed: 0.5 },
};
const at = '2030-03-01T12:00:00.500Z';
const names = (rows) => rows.map(({ name }) => name).sort();

describe.for(Object.keys(kinds))('with a %s key', (kind) => {
  const { key, absent, malformed } = kinds[kind];
  const table = tables[kind];
  const draft = (name, rest) => ({ ...key(name), ...fields(name), ...rest });
  const repositoryOn = (database) =>
    tableRepository(database, table, { entity: 'thing' }, ({ pager }) => ({
      list: pager({
        search: (pattern) => like(folded(table.name), pattern),
        sorts: { name: alphabetical(table.name), active: table.active },
      }),
    }));

  test('what is inserted is read back by its key, and a missing one is named', async ({ database }) => {
    const things = repositoryOn(database);
    const a = await things.insert(draft('a', { extra: { list: [1, 'two'] } }));
    const [c, b] = await things.insertMany([draft('c', { extra: 'text' }), draft('b')]);
    const [keyA, keyB] = [a, b].map(things.shape.keyOf);

    expect([a.extra, c.extra, b.extra, c.name]).toEqual([{ list: [1, 'two'] }, 'text', null, 'c']);
    expect([await things.get(keyA), await things.find(keyB), await things.count()]).toEqual([a, b, 3]);
    expect(names(await things.getByIds([keyB, absent, keyA, keyB, malformed]))).toEqual(['a', 'b']);
    expect([await things.exists(keyA), await things.exists(absent), await things.find(malformed)]).toEqual([
      true,
      false,
      undefined,
    ]);
    await expect(things.get(absent)).rejects.toThrow(`There is no thing ${things.shape.textOf(absent)}`);
  });

  test('a page is the same however deep it lies, and however many rows a search matches', async ({ database }) => {
    const things = repositoryOn(database);
    const all = Array.from({ length: 1200 }, (_, index) => `n${String(index).padStart(4, '0')}`);
    await things.insertMany(all.map((name) => draft(name)));

    for (const search of [undefined, 'n', 'n0', 'n00', 'n 9', 'z']) {
      const matches = all.filter((name) => (search ?? '').split(' ').every((word) => name.includes(word))).reverse();
      const pages = [[0], [0, 1], [0, 1, 26], [25], [90, 5], [600], [600, 1100], [1100, 1], [1200]];
      for (const [offset, countUpTo, limit = 25] of pages) {
        const query = { sort: 'name', order: 'desc', language: 'en', limit, search, offset, countUpTo };
        const { total, rows } = await things.list(query);
        expect([total, rows.map(({ name }) => name)], JSON.stringify(query)).toEqual([
          Math.min(matches.length, countUpTo ?? matches.length),
          matches.slice(offset, offset + limit),
        ]);
      }
    }
  });

  test('an update raises the version, and one stale row refuses a whole batch', async ({ database }) => {
    const things = repositoryOn(database);
    const [a, b] = await things.insertMany([draft('a'), draft('b')]);
    const newer = await things.update({ ...a, name: 'a2' });

    await expect(things.update({ ...a, name: 'lost' })).rejects.toMatchObject({ code: 'error.staleVersion' });
    await expect(things.updateMany([{ ...b, name: 'lost' }, a])).rejects.toMatchObject({ code: 'error.staleVersion' });
    expect(names(await things.all())).toEqual(['a2', 'b']);
    expect(
      await things.updateMany([
        { ...b, name: 'b2' },
        { ...newer, name: 'a3' },
      ]),
    ).toEqual([
      { ...b, name: 'b2', version: 2 },
      { ...a, name: 'a3', version: 3 },
    ]);
  });

  test('upsert overwrites a row that is there, and inserts one that is not', async ({ database }) => {
    const things = repositoryOn(database);
    const a = await things.insert(draft('a'));
    expect(await things.upsert({ ...a, name: 'a2' })).toEqual({ ...a, name: 'a2', version: 2 });

    await things.purge(things.shape.keyOf(a));
    await expect(things.purge(things.shape.keyOf(a))).rejects.toMatchObject({ code: 'error.notFound' });
    expect([await things.upsert(a)]).toEqual(await things.all({ includeDeleted: true }));
  });

  test('soft-deleted and inactive rows are seen only in their scope', async ({ database }) => {
    const things = repositoryOn(database);
    const [a] = await things.insertMany([draft('a'), draft('b', { active: false }), draft('c')]);
    const deleted = await things.softDelete(a, at);
    const keyA = things.shape.keyOf(a);

    expect([
      names(await things.all()),
      names(await things.all({ activeOnly: true })),
      await things.count({ includeDeleted: true }),
    ]).toEqual([['b', 'c'], ['c'], 3]);
    expect([
      await things.find(keyA),
      await things.getByIds([keyA]),
      (await things.get(keyA, { includeDeleted: true })).deletedAt,
    ]).toEqual([undefined, [], at]);
    expect(await things.restore(deleted)).toEqual(await things.get(keyA));
  });

  test('pages over equal values neither repeat nor skip a row', async ({ database }) => {
    const things = repositoryOn(database);
    await things.insertMany([...'edcba'].map((name) => draft(name)));
    const pages = await Promise.all(
      [0, 2, 4, 6].map((offset) => things.list({ sort: 'active', order: 'desc', limit: 2, offset, language: 'en' })),
    );

    expect(pages.map(({ total }) => total)).toEqual([5, 5, 5, 5]);
    expect(names(pages.flatMap(({ rows }) => rows))).toEqual([...'abcde']);
  });
});

test('a batch may be larger than a statement has parameters', async ({ database }) => {
  const things = tableRepository(database, tables.number, { entity: 'thing' });
  const inserted = await things.insertMany(Array.from({ length: 70_000 }, (_, index) => fields(`${index}`)));

  expect(inserted.every(({ number, name }) => number === 1001 + Number(name))).toBe(true);
  expect(await things.getByIds(inserted.map(({ number }) => number))).toHaveLength(70_000);
});

test('the database folds text exactly as the stores do', async ({ sql }) => {
  const letters = fc.constantFrom(...'aIıİiŞşÇçĞğÖöÜüÑñÁáØøŁłĐđßẞΣσςÅéЙйё😀 -', '\u0301');
  const samples = await fc.sample(fc.string({ unit: letters, maxLength: 8 }), { seed: 1, numRuns: 500 });
  const rows = await sql`select kernel.fold(text) as text from unnest(${samples}::text[]) as text`;
  expect(rows.map(({ text }) => text)).toEqual(samples.map(fold));
});
