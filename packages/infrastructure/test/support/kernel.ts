import { bigint, boolean, integer, jsonb, pgSchema, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { connect } from '../../src/kernel/index.ts';
import { instant, version } from '../../src/kernel/repository/columns.ts';
import { test as base } from './database.ts';
import { startProxy } from './proxy.ts';

// One table for each kind of key, belonging to no domain.
const schema = pgSchema('trial');
const common = () => ({
  name: text('name').notNull(),
  extra: jsonb('extra'),
  active: boolean('active').notNull(),
  deletedAt: instant('deleted_at'),
  version: version(),
});

export const tables = {
  uuid: schema.table('by_uuid', { id: uuid('id').primaryKey(), ...common() }),
  code: schema.table('by_code', { code: text('code').primaryKey(), ...common() }),
  composite: schema.table(
    'by_parts',
    { country: text('country').notNull(), region: integer('region').notNull(), ...common() },
    (table) => [primaryKey({ columns: [table.country, table.region] })],
  ),
  number: schema.table('by_number', {
    number: integer('number').primaryKey().generatedAlwaysAsIdentity({ startWith: 1001 }),
    ...common(),
  }),
  identity: schema.table('by_identity', {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    ...common(),
  }),
};

const columns =
  'name text not null, extra jsonb, active boolean not null, deleted_at timestamptz(3), version integer not null default 1';

export const fields = (name) => ({ name, extra: null, active: true, deletedAt: null, version: 1 });

export const test = base.extend({
  async proxy({ url }, use) {
    const proxy = await startProxy(url);
    await use(proxy);
    proxy.close();
  },

  async database({ proxy, sql }, use) {
    await sql.unsafe(`
      create schema trial;
      create table trial.by_uuid (id uuid primary key, ${columns});
      create table trial.by_code (code text primary key, ${columns});
      create table trial.by_parts (country text, region integer, ${columns}, primary key (country, region));
      create table trial.by_number (number integer primary key generated always as identity (start with 1001), ${columns});
      create table trial.by_identity (id bigint primary key generated always as identity, ${columns});
      call kernel.announce_changes('trial.by_code', 'code');
      call kernel.announce_changes('trial.by_parts', 'country', 'region');`);
    const database = connect({ url: proxy.url, poolSize: 4 });
    await use(database);
    await database.close();
  },
});
