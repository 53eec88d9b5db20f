import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Instant } from '@guildhall/domain/kernel';
import type { TransactionSql } from 'postgres';
import { inOwnTransaction } from '../database/exclusively.ts';
import { appliedMigrations } from '../database/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { encrypting } from './encryption.ts';
import { copyTarget, endOfBackup, endOfTable, formatVersion, type Header, listTables, schemasOf } from './format.ts';

/** Writes every table as of one moment, without holding up the site. The file appears only once it is whole. */
export async function backUp(
  url: string,
  file: string,
  now: Instant,
  recipients: readonly string[] = [],
): Promise<void> {
  const encrypt = await encrypting(recipients);
  const draft = `${file}.${process.pid}.partial`;
  try {
    await inOwnTransaction(url, 'isolation level repeatable read read only', (sql) =>
      pipeline(
        contents(sql, now),
        createGzip({ level: 3 }),
        encrypt,
        createWriteStream(draft, { mode: 0o600, flush: true }),
      ),
    );
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall
      ? new OperatorError(`Cannot write ${file} (${code === 'ENOSPC' ? 'the disk is full' : code}).`)
      : error;
  }
}

async function* contents(sql: TransactionSql, createdAt: Instant): AsyncGenerator<string | Buffer> {
  const migrations = await appliedMigrations(sql);
  if (migrations.length === 0) throw new OperatorError('The database is empty, so there is nothing to back up.');
  const schemas = schemasOf(migrations);
  const tables = await listTables(sql, schemas);
  const sequences = await sql<Header['sequences'][number][]>`
    select schemaname::text as schema, sequencename::text as name, last_value::text as value
    from pg_catalog.pg_sequences where schemaname = any(${schemas}::text[]) and last_value is not null`;
  const header: Header = { guildhallBackup: formatVersion, createdAt, migrations, tables, sequences };
  yield `${JSON.stringify(header)}\n`;
  for (const table of tables) {
    yield* await sql.unsafe(`copy ${copyTarget(table)} to stdout`).readable();
    yield `${endOfTable}\n`;
  }
  yield `${endOfBackup}\n`;
}
