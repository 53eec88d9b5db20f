import { PostgresError, type TransactionSql } from 'postgres';
import { installQueue } from '../jobs/boss.ts';
import { OperatorError } from '../operator-error.ts';
import { exclusively } from './exclusively.ts';
import { type Migration, type MigrationFolders, readMigrations } from './migration-files.ts';

export type AppliedMigration = Pick<Migration, 'name' | 'checksum'>;

/** Brings the database up to date in one transaction, and gives the names of the migrations that it ran. */
export function migrate(url: string, own?: MigrationFolders): Promise<string[]> {
  return exclusively(url, async (sql) => {
    const applied = await applyMigrations(sql, readMigrations(own));
    await installQueue(url);
    return applied;
  });
}

export async function appliedMigrations(sql: TransactionSql): Promise<AppliedMigration[]> {
  const [ledger] = await sql`select to_regclass('kernel.migrations') is not null as present`;
  return ledger?.present ? sql<AppliedMigration[]>`select name, checksum from kernel.migrations order by name` : [];
}

export function expectKnown(applied: readonly AppliedMigration[], known: readonly Migration[], source: string): void {
  for (const { name, checksum } of applied) {
    const migration = known.find((each) => each.name === name);
    if (!migration) {
      throw new OperatorError(`The ${source} is newer than this program (it has ${name}). Upgrade Guildhall.`);
    }
    if (migration.checksum !== checksum) {
      throw new OperatorError(`The ${source} was made with a different version of the migration ${name}.`);
    }
  }
}

// Drizzle's own migrator goes by date, and so silently skips a migration that was merged late. This one goes by name.
export async function applyMigrations(sql: TransactionSql, known: readonly Migration[]): Promise<string[]> {
  const applied = await appliedMigrations(sql);
  expectKnown(applied, known, 'database');
  const pending = known.filter(({ name }) => !applied.some((each) => each.name === name));
  for (const { name, checksum, script } of pending) {
    await sql.unsafe(script).catch((error: unknown) => {
      if (!(error instanceof PostgresError)) throw error;
      throw new OperatorError(`The migration ${name} failed, and nothing was changed: ${error.message}`);
    });
    await sql`create table if not exists kernel.migrations (name text primary key, checksum text not null)`;
    await sql`insert into kernel.migrations (name, checksum) values (${name}, ${checksum})`;
  }
  return pending.map(({ name }) => name);
}
