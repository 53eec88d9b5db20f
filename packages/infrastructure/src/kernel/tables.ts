import { index, pgSchema, text } from 'drizzle-orm/pg-core';
import { instant } from './repository/columns.ts';

export const schema = pgSchema('kernel');

export const idempotencyKeys = schema.table(
  'idempotency_keys',
  {
    keyHash: text('key_hash').primaryKey(),
    fingerprint: text('fingerprint').notNull(),
    sealedResult: text('sealed_result'),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [index('idempotency_keys_by_expiry').on(table.expiresAt)],
);
