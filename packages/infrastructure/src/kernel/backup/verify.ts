import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inOwnTransaction } from '../database/exclusively.ts';
import { appliedMigrations } from '../database/migrate.ts';
import type { MigrationFolders } from '../database/migration-files.ts';
import { startEmbeddedServer } from '../embedded/server.ts';
import { listTables, qualified, schemasOf } from './format.ts';
import { restore } from './restore.ts';

/** Restores a backup into an embedded database of its own, counts what is there, and removes it again. */
export async function verifyBackup(
  file: string,
  own?: MigrationFolders,
  identities?: readonly string[],
): Promise<{ readonly tables: number; readonly rows: number }> {
  const folder = await mkdtemp(join(tmpdir(), 'guildhall-verify-'));
  try {
    const { url, release } = await startEmbeddedServer(folder, () => {});
    try {
      await restore(url, file, own, identities);
      return await inOwnTransaction(url, 'read only', async (sql) => {
        const tables = await listTables(sql, schemasOf(await appliedMigrations(sql)));
        const [all] = await sql.unsafe(
          `select ${tables.map((table) => `(select count(*) from ${qualified(table)})`).join(' + ')} as rows`,
        );
        return { tables: tables.length, rows: all?.rows as number };
      });
    } finally {
      await release();
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
