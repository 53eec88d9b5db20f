import { createReadStream } from 'node:fs';
import { pipeline as connect } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { TransactionSql } from 'postgres';
import { exclusively } from '../database/exclusively.ts';
import { appliedMigrations, applyMigrations, expectKnown } from '../database/migrate.ts';
import { readMigrations } from '../database/migration-files.ts';
import { OperatorError } from '../operator-error.ts';
import {
  copyTarget,
  endOfBackup,
  endOfTable,
  formatVersion,
  type Header,
  listTables,
  qualified,
  schemasOf,
} from './format.ts';

type Lines = AsyncGenerator<string, void>;

/** Rebuilds the schema as it was at the backup, loads the rows and migrates to the present, in one transaction. */
export async function restore(url: string, file: string): Promise<void> {
  const lines = linesOf(file);
  const known = readMigrations();
  try {
    const header = await readHeader(lines);
    expectKnown(header.migrations, known, 'backup');
    await exclusively(url, async (sql) => {
      await clearIfEmpty(sql);
      await applyMigrations(
        sql,
        known.filter(({ name }) => header.migrations.some((each) => each.name === name)),
      );
      for (const table of header.tables) {
        // What a trigger would derive from these rows is in the backup already.
        await sql.unsafe(`alter table ${qualified(table)} disable trigger user`);
        await pipeline(rowsOfTable(lines), await sql.unsafe(`copy ${copyTarget(table)} from stdin`).writable());
        await sql.unsafe(`alter table ${qualified(table)} enable trigger user`);
      }
      if ((await lines.next()).value !== endOfBackup || !(await lines.next()).done) throw new Error('it is incomplete');
      for (const sequence of header.sequences) {
        await sql`select setval(${qualified(sequence)}::regclass, ${sequence.value}::text::int8)`;
      }
      await applyMigrations(sql, known);
      for (const table of await listTables(sql, schemasOf(known))) await sql.unsafe(`analyze ${qualified(table)}`);
    });
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`${file} could not be restored, and nothing was changed: ${(error as Error).message}`);
  } finally {
    await lines.return();
  }
}

async function* linesOf(file: string): Lines {
  let rest = '';
  for await (const chunk of connect(createReadStream(file), createGunzip(), () => {}).setEncoding('utf8')) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}

async function readHeader(lines: Lines): Promise<Header> {
  const first = (await lines.next()).value;
  if (!first?.startsWith('{"guildhallBackup":')) throw new Error('it is not a Guildhall backup');
  const header = JSON.parse(first) as Header;
  if (header.guildhallBackup > formatVersion)
    throw new OperatorError('The backup is newer than this program. Upgrade Guildhall.');
  return header;
}

async function* rowsOfTable(lines: Lines): Lines {
  let batch = '';
  for (let line = await lines.next(); line.value !== endOfTable; line = await lines.next()) {
    if (line.done) throw new Error('it is incomplete');
    batch += `${line.value}\n`;
    if (batch.length < 65_536) continue;
    yield batch;
    batch = '';
  }
  if (batch) yield batch;
}

/** A database that was migrated and never used counts as empty. Its tables may be newer than the backup's, so they go. */
async function clearIfEmpty(sql: TransactionSql): Promise<void> {
  const schemas = schemasOf(await appliedMigrations(sql));
  for (const table of schemas.length === 0 ? [] : await listTables(sql, schemas)) {
    await sql.unsafe(`lock table ${qualified(table)} in exclusive mode`);
    if ((await sql.unsafe(`select from ${qualified(table)} limit 1`)).length > 0) {
      throw new OperatorError('The database is not empty. Restore into a new DATA_DIR or a new database.');
    }
  }
  for (const schema of schemas) await sql`drop schema ${sql(schema)} cascade`;
}
