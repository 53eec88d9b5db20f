import { type Challenge, factorKinds } from '@guildhall/domain/factors';
import type { Role } from '@guildhall/domain/kernel';
import { bigint, index, integer, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('factors');

export const factors = schema.table(
  'factors',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    kind: text('kind', { enum: factorKinds }).notNull(),
    label: text('label').notNull(),
    keyId: text('key_id').unique('factors_one_key'),
    material: text('material').notNull(),
    counter: bigint('counter', { mode: 'number' }).notNull(),
    failures: integer('failures').notNull(),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [index('factors_by_person').on(table.personId)],
);

export const recoveryCodes = schema.table(
  'recovery_codes',
  { id: text('id').primaryKey(), personId: uuid('person_id').notNull() },
  (table) => [index('recovery_codes_by_person').on(table.personId)],
);

export const challenges = schema.table(
  'challenges',
  {
    id: text('id').primaryKey(),
    purpose: text('purpose').$type<Challenge['purpose']>().notNull(),
    personId: uuid('person_id'),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [index('challenges_by_person').on(table.personId)],
);

export const requirements = schema.table('requirements', {
  id: text('id').$type<Role>().primaryKey(),
  version: version(),
});
