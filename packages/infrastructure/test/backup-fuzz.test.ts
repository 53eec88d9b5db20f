import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { tablesIn } from '../../../scripts/pins/rows.ts';
import { parseHeader } from '../src/kernel/backup/header.ts';
import { linesOf } from '../src/kernel/backup/lines.ts';
import { OperatorError, restore } from '../src/kernel/index.ts';
import { test as base, withClient } from './support/database.ts';

const test = base.extend({
  async file({ task: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'guildhall-fuzz-'));
    await use(join(folder, 'backup.gz'));
    rmSync(folder, { recursive: true });
  },
});

/** Two domains of a released backup, so that each attempt has few migrations to run. */
function smallBackup() {
  const file = new URL('../../../releases/0.1.0/backup.gz', import.meta.url);
  const whole = JSON.parse(String(gunzipSync(readFileSync(file))).split('\n', 1)[0]);
  const kept = (list) => list.filter(({ schema, name }) => /^(kernel|budget|mail)\b/.test(schema ?? name));
  const header = {
    ...whole,
    migrations: kept(whole.migrations),
    tables: kept(whole.tables),
    sequences: kept(whole.sequences),
  };
  const tables = tablesIn(file);
  const rows = header.tables.map(({ schema, name }) =>
    tables.get(`${schema}.${name}`).rows.map((row) => row.join('\t')),
  );
  return { header, rows };
}

const { header, rows } = smallBackup();
const textOf = (first, tables = rows) =>
  [JSON.stringify(first), ...tables.flatMap((each) => [...each, '\\.']), 'end of guildhall backup\n'].join('\n');
const text = textOf(header);

const hazard = fc.constantFrom('', '\n', '\t', '\r', '\\', '\\.', '\n\\.\n', '\\.\n', '\\N', '\0', '"', '{', '9e99');
const insertion = fc.oneof(hazard.map(Buffer.from), fc.uint8Array({ maxLength: 4 }));
const spliced = (bytes) =>
  fc
    .tuple(fc.noBias(fc.nat(bytes.length)), fc.constantFrom(0, 1, 2, 40, 400, bytes.length), insertion)
    .map(([at, removed, added]) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]));

const pathsIn = (value) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];
const oddHeader = fc
  .tuple(fc.noBias(fc.constantFrom(...pathsIn(header))), fc.oneof(hazard, fc.jsonValue({ maxDepth: 2 })))
  .map(([path, value]) => {
    const copy = structuredClone(header);
    path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
    return textOf(copy);
  });

const damaged = fc.oneof(
  spliced(gzipSync(text)),
  spliced(Buffer.from(text)).map((bytes) => gzipSync(bytes)),
  oddHeader.map((each) => gzipSync(each)),
);

const schemasIn = async (sql) =>
  (await sql`select nspname from pg_namespace where nspname !~ '^(pg_|public|information)'`).map(
    ({ nspname }) => nspname,
  );

test('whatever the bytes, reading them ends, and a failure is put in our own words', async ({ file }) => {
  const reading = fc.asyncProperty(damaged, async (bytes) => {
    writeFileSync(file, bytes);
    const read = async () => parseHeader((await Array.fromAsync(linesOf(file)))[0]);
    await read().catch(({ message }) => expect(message).toMatch(/^(it is |its list |The backup is newer)/));
  });
  await fc.assert(reading, { seed: 11, numRuns: 400 });
});

test('a damaged backup is restored whole, or is refused and leaves nothing', async ({ file, emptyUrl }) => {
  await withClient(emptyUrl, async (sql) => {
    const outcomes = new Set();
    const restoring = fc.asyncProperty(damaged, async (bytes) => {
      writeFileSync(file, bytes);
      const error = await restore(emptyUrl, file).catch((thrown) => thrown);
      outcomes.add(error ? 'refused' : 'restored');
      if (error) {
        expect(error).toBeInstanceOf(OperatorError);
        expect(error.message).toMatch(/nothing was changed: (it|its|a row|the rows) |^The backup (is newer|was made)/);
        return void expect(await schemasIn(sql)).toEqual([]);
      }
      for (const [name, table] of tablesIn(file)) {
        expect(await sql.unsafe(`select from ${name}`), name).toHaveLength(table.rows.length);
      }
      await sql.unsafe(`drop schema ${(await schemasIn(sql)).join()} cascade`);
    });
    await fc.assert(restoring, { seed: 11, numRuns: 40, endOnFailure: true, examples: [[gzipSync(text)]] });
    expect(outcomes).toEqual(new Set(['restored', 'refused']));
  });
});

test('a file that is well formed but wrong is refused, by its cause', async ({ file, emptyUrl }) => {
  const [last] = header.tables.slice(-1);
  const others = header.tables.slice(0, -1);
  const withLast = (...tables) => ({ ...header, tables: [...others, ...tables] });
  const cases = [
    [textOf(withLast(), rows.slice(0, -1)), `it lacks ${last.schema}.${last.name}`],
    [textOf(withLast({ ...last, columns: last.columns.slice(1) })), 'it lacks'],
    [textOf(withLast(last, { schema: 'kernel', name: 'migrations', columns: ['name'] })), 'it has kernel.migrations'],
    [textOf({ ...header, migrations: [] }), 'its list of contents is damaged'],
    [
      textOf(header, [...rows.slice(0, -1), Array(200_000).fill('nonsense')]),
      `a row of ${last.schema}.${last.name} was refused`,
    ],
    [`${text}more`, 'it is incomplete'],
    [Buffer.from(text.replace('Sample', 'Sämple'), 'latin1'), 'it is damaged'],
  ].map(([content, message]) => [gzipSync(content), message]);
  const bomb = Buffer.concat(Array(4000).fill(gzipSync(Buffer.alloc(2 ** 20, 'a'))));

  for (const [bytes, message] of [...cases, [bomb, 'a line that is too long']]) {
    writeFileSync(file, bytes);
    await expect(restore(emptyUrl, file)).rejects.toThrow(message);
  }
  await expect(restore(emptyUrl, `${file}.missing`)).rejects.toThrow('there is no such file');
  expect(await withClient(emptyUrl, schemasIn)).toEqual([]);
});
