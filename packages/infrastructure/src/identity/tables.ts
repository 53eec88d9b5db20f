import { credentialKinds, type LinkPurpose } from '@guildhall/domain/identity';
import { boolean, index, integer, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('identity');

export const accounts = schema.table('accounts', {
  id: uuid('id').primaryKey(),
  passwordHash: text('password_hash').notNull(),
  version: version(),
});

export const credentials = schema.table(
  'credentials',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    kind: text('kind', { enum: credentialKinds }).notNull(),
    label: text('label').notNull(),
    secretHash: text('secret_hash').notNull().unique(),
    createdAt: instant('created_at').notNull(),
    expiresAt: instant('expires_at'),
    readOnly: boolean('read_only').notNull().default(false),
    awaitsFactor: boolean('awaits_factor').notNull().default(false),
    inBrowser: boolean('in_browser').notNull().default(false),
    version: version(),
  },
  (table) => [index('credentials_by_person').on(table.personId)],
);

export const links = schema.table('links', {
  secretHash: text('secret_hash').primaryKey(),
  purpose: text('purpose').$type<LinkPurpose>().notNull(),
  personId: uuid('person_id'),
  claims: jsonb('claims').$type<Readonly<Record<string, string>>>().notNull(),
  expiresAt: instant('expires_at').notNull(),
});

export const attempts = schema.table('attempts', {
  key: text('key').primaryKey(),
  count: integer('count').notNull(),
  expiresAt: instant('expires_at').notNull(),
});
