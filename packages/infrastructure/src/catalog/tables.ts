import { labelKinds, type Product } from '@guildhall/domain/catalog';
import type { Money } from '@guildhall/domain/kernel';
import { isNull, sql } from 'drizzle-orm';
import {
  boolean,
  check,
  doublePrecision,
  integer,
  jsonb,
  pgSchema,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('catalog');

export const products = schema.table(
  'products',
  {
    id: uuid('id').primaryKey(),
    code: text('code').notNull(),
    name: text('name').notNull(),
    description: text('description'),
    translations: jsonb('translations').$type<Product['translations']>().notNull(),
    brand: text('brand'),
    type: text('type'),
    price: jsonb('price').$type<Money>().notNull(),
    taxRate: doublePrecision('tax_rate'),
    stock: integer('stock'),
    hasPicture: boolean('has_picture').notNull(),
    createdAt: instant('created_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  (table) => [
    uniqueIndex('products_one_code').on(sql`kernel.fold(${table.code})`).where(isNull(table.deletedAt)),
    check('products_stock_not_negative', sql`${table.stock} >= 0`),
  ],
);

/** Apart from the products, so that their store holds no pictures. */
export const pictures = schema.table('pictures', {
  productId: uuid('product_id')
    .primaryKey()
    .references(() => products.id),
  content: text('content').notNull(),
});

export const labels = schema.table(
  'labels',
  { id: uuid('id').primaryKey(), kind: text('kind', { enum: labelKinds }).notNull(), name: text('name').notNull() },
  (table) => [unique('labels_once').on(table.kind, table.name)],
);
