import { randomBytes } from 'node:crypto';
import { test as base, inject } from 'vitest';
import { openClient } from '../../src/kernel/database/client.ts';

async function onServer(statement) {
  const sql = openClient(inject('serverUrl'), { max: 1 });
  await sql.unsafe(statement).finally(() => sql.end());
}

async function withDatabase(template, use) {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await onServer(`create database ${name} template ${template} strategy file_copy`);
  await use(new URL(`/${name}`, inject('serverUrl')).href);
  await onServer(`drop database ${name} with (force)`);
}

export async function withClient(url, use) {
  const sql = openClient(url, { max: 2 });
  try {
    return await use(sql);
  } finally {
    await sql.end({ timeout: 0 });
  }
}

export const test = base.extend({
  /** A migrated database of the test's own. */
  url: ({ task: _ }, use) => withDatabase('migrated', use),
  /** A database with nothing in it. */
  emptyUrl: ({ task: _ }, use) => withDatabase('template0', use),
  /** Raw access, as an operator has in psql. */
  sql: ({ url }, use) => withClient(url, use),
});
