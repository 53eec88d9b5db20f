import { pipeline } from 'node:stream/promises';
import { PostgresError, type TransactionSql } from 'postgres';
import { exclusively } from '../database/exclusively.ts';
import { appliedMigrations, applyMigrations, expectKnown } from '../database/migrate.ts';
import { type MigrationFolders, readMigrations } from '../database/migration-files.ts';
import { OperatorError } from '../operator-error.ts';
import {
  copyTarget,
  endOfBackup,
  endOfTable,
  type Header,
  listTables,
  qualified,
  schemasOf,
  type TableListing,
} from './format.ts';
import { parseHeader } from './header.ts';
import { type Lines, linesOf } from './lines.ts';

/** Rebuilds the schema as it was at the backup, loads the rows and migrates to the present, in one transaction. */
export async function restore(
  url: string,
  file: string,
  own?: MigrationFolders,
  identities?: readonly string[],
): Promise<void> {
  const lines = linesOf(file, identities);
  const known = readMigrations(own);
  try {
    const header = parseHeader((await lines.next()).value ?? undefined);
    expectKnown(header.migrations, known, 'backup');
    await exclusively(url, async (sql) => {
      await clearIfEmpty(sql);
      await applyMigrations(
        sql,
        known.filter(({ name }) => header.migrations.some((each) => each.name === name)),
      );
      await expectEveryTable(sql, header);
      for (const table of header.tables) await load(sql, table, lines);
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

/** A table or column that the backup left out would otherwise be restored empty, in silence. */
async function expectEveryTable(sql: TransactionSql, { migrations, tables, sequences }: Header): Promise<void> {
  const schemas = schemasOf(migrations);
  const namesIn = (listed: readonly TableListing[]): string[] =>
    listed.flatMap(({ schema, name, columns }) => columns.map((column) => `${schema}.${name}.${column}`));
  const [given, made] = [namesIn(tables), namesIn(await listTables(sql, schemas))];
  const missing = made.find((name) => !given.includes(name));
  if (missing) throw new Error(`it lacks ${missing}`);
  const stray =
    given.find((name, index) => !made.includes(name) || given.indexOf(name) !== index) ??
    sequences.find(({ schema }) => !schemas.includes(schema))?.name;
  if (stray) throw new Error(`it has ${stray}, which its migrations do not make`);
}

async function load(sql: TransactionSql, table: TableListing, lines: Lines): Promise<void> {
  let count = 0;
  async function* rows(): Lines {
    let batch = '';
    for (let line = await lines.next(); line.value !== endOfTable; line = await lines.next(), count++) {
      if (line.done) throw new Error('it is incomplete');
      batch += `${line.value}\n`;
      if (batch.length < 65_536) continue;
      yield batch;
      batch = '';
    }
    if (batch) yield batch;
  }

  const name = `${table.schema}.${table.name}`;
  // What a trigger would derive from these rows is in the backup already.
  await sql.unsafe(`alter table ${qualified(table)} disable trigger user`);
  await pipeline(rows(), await sql.unsafe(`copy ${copyTarget(table)} from stdin`).writable()).catch(
    (error: unknown) => {
      throw error instanceof PostgresError ? new Error(`a row of ${name} was refused (${error.message})`) : error;
    },
  );
  await sql.unsafe(`alter table ${qualified(table)} enable trigger user`);
  // `COPY` joins a line that ends in a backslash to the next, and older servers stop at a stray end marker.
  const [loaded] = await sql.unsafe(`select count(*) from ${qualified(table)}`);
  if (loaded?.count !== count) throw new Error(`the rows of ${name} are damaged`);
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
