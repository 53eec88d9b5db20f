import { pgSchema, text, unique, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('sso');

export const providers = schema.table('providers', {
  id: text('id').primaryKey(),
  label: text('label').notNull(),
  issuer: text('issuer').notNull(),
  clientId: text('client_id').notNull(),
  sealedSecret: text('sealed_secret').notNull(),
  trustedDomain: text('trusted_domain'),
  version: version(),
});

export const connections = schema.table(
  'connections',
  {
    personId: uuid('person_id').primaryKey(),
    issuer: text('issuer').notNull(),
    subject: text('subject').notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [unique('connections_one_person').on(table.subject, table.issuer)],
);
