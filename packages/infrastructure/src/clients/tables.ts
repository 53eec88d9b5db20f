import { clientStatuses, clientTypes } from '@guildhall/domain/clients';
import type { PartialAddress } from '@guildhall/domain/kernel';
import { sql } from 'drizzle-orm';
import { foreignKey, index, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('clients');

export const clients = schema.table(
  'clients',
  {
    id: uuid('id').primaryKey(),
    code: text('code').notNull(),
    name: text('name').notNull(),
    type: text('type', { enum: clientTypes }).notNull(),
    status: text('status', { enum: clientStatuses }).notNull(),
    parentId: uuid('parent_id'),
    responsibleId: uuid('responsible_id'),
    address: jsonb('address').$type<PartialAddress>(),
    email: text('email'),
    phone: text('phone'),
    mobile: text('mobile'),
    taxNumber: text('tax_number'),
    createdAt: instant('created_at').notNull(),
    changedAt: instant('changed_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
    foldedCode: text('folded_code').generatedAlwaysAs(sql`kernel.fold(code)`),
    // Phones are there as bare digits too, so that they are found however they were spaced.
    foldedText: text('folded_text').generatedAlwaysAs(
      sql`kernel.fold(code || ' ' || name || ' ' || coalesce(email, '')
        || ' ' || coalesce(address ->> 'street', '') || ' ' || coalesce(address ->> 'postalCode', '')
        || ' ' || coalesce(address ->> 'city', '') || ' ' || coalesce(phone, '') || ' ' || coalesce(mobile, '')
        || ' ' || translate(coalesce(phone, '') || ',' || coalesce(mobile, ''), ' ()./-', ''))`,
    ),
  },
  (table) => [
    foreignKey({ name: 'clients_parent', columns: [table.parentId], foreignColumns: [table.id] }),
    uniqueIndex('clients_one_code').on(table.foldedCode),
    index('clients_by_parent').on(table.parentId),
    index('clients_by_responsible').on(table.responsibleId),
  ],
);
