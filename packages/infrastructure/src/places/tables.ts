import type { Place } from '@guildhall/domain/places';
import { type AnyPgColumn, boolean, index, integer, jsonb, pgSchema, text } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('places');

export const places = schema.table(
  'places',
  {
    code: text('code').primaryKey(),
    parentCode: text('parent_code').references((): AnyPgColumn => places.code),
    name: text('name').notNull(),
    translations: jsonb('translations').$type<Place['translations']>().notNull(),
    alpha3: text('alpha3'),
    numericCode: text('numeric_code'),
    displayOrder: integer('display_order').notNull(),
    active: boolean('active').notNull(),
    billing: boolean('billing').notNull(),
    shipping: boolean('shipping').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  (table) => [index('places_by_parent').on(table.parentCode)],
);

/** The edition of each source that was loaded last. */
export const installations = schema.table('installations', {
  source: text('source').primaryKey(),
  edition: text('edition').notNull(),
});
