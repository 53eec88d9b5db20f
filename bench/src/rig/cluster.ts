import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type EmbeddedServer, startEmbeddedServer } from '@guildhall/infrastructure/kernel';
import postgres from 'postgres';

export interface Cluster extends AsyncDisposable {
  readonly directory: string;
  urlOf(database: string): string;
  /** Replaces a database with a copy of another. The copy ends with a checkpoint, so each run starts level. */
  copy(from: string, to: string): Promise<void>;
  /** Stops PostgreSQL meanwhile, for a server that is to start it by itself. */
  whileStopped<Result>(work: () => Promise<Result>): Promise<Result>;
}

export function connect(url: string): postgres.Sql & AsyncDisposable {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  return Object.assign(sql, { [Symbol.asyncDispose]: () => sql.end({ timeout: 5 }) });
}

/** The product's own embedded PostgreSQL, with its own settings, in a temporary folder unless it is to be kept. */
export async function openCluster(keep: string | undefined): Promise<Cluster> {
  // A subfolder, since databases here are dropped, and `keep` might name a real site's DATA_DIR.
  const directory = keep ? resolve(keep, 'guildhall-bench') : await mkdtemp(join(tmpdir(), 'guildhall-bench-'));
  const discard = async (): Promise<void> => (keep ? undefined : rm(directory, { recursive: true, force: true }));
  const start = (): Promise<EmbeddedServer> => startEmbeddedServer(directory, console.error);

  let server = await start().catch(async (error: unknown) => {
    await discard();
    throw error;
  });
  const urlOf = (database: string): string => new URL(`/${database}`, server.url).href;

  return {
    directory,
    urlOf,
    async copy(from, to) {
      await using sql = connect(urlOf('template1'));
      await sql`drop database if exists ${sql(to)} with (force)`;
      await sql`create database ${sql(to)} template ${sql(from)} strategy file_copy`;
    },
    async whileStopped(work) {
      await server.release();
      try {
        return await work();
      } finally {
        server = await start();
      }
    },
    [Symbol.asyncDispose]: () => server.release().finally(discard),
  };
}
