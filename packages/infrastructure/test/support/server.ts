import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openClient } from '../../src/kernel/database/client.ts';
import { migrate, startEmbeddedServer } from '../../src/kernel/index.ts';

/** One PostgreSQL for the whole run, with a migrated template that each test copies. */
export default async function startServer(project) {
  const folder = mkdtempSync(join(tmpdir(), 'guildhall-tests-'));
  const server = await startEmbeddedServer(folder, console.error);
  const sql = openClient(server.url, { max: 1 });
  // Tests of durability start servers of their own.
  await sql`alter system set fsync = off`;
  await sql`select pg_reload_conf()`;
  await sql`create database migrated`;
  await sql.end();
  await migrate(new URL('/migrated', server.url).href);
  project.provide('serverUrl', server.url);

  return async () => {
    await server.release();
    rmSync(folder, { recursive: true, force: true });
  };
}
