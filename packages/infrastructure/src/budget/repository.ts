import type {
  BookingRepository,
  CategoryRepository,
  GroupRepository,
  ItemRepository,
  YearRepository,
} from '@guildhall/application/budget';
import type { Id } from '@guildhall/domain/kernel';
import { eq, inArray, ne, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { bookings, categories, groups, items, years } from './tables.ts';

// The service holds a parent before it adds to it, so only a deletion can break one of the foreign keys.
const rules = {
  years_one_name: { code: 'budgetYear.nameTaken', field: 'name' },
  years_one_active: { code: 'budgetYear.anotherActive' },
  groups_in_year: { code: 'budgetYear.notEmpty' },
  groups_one_name: { code: 'budgetGroup.nameTaken', field: 'name' },
  categories_in_group: { code: 'budgetGroup.notEmpty' },
  categories_one_name: { code: 'budgetCategory.nameTaken', field: 'name' },
  categories_one_source: { code: 'budgetCategory.sourceTaken', field: 'source' },
  bookings_in_category: { code: 'budgetCategory.hasSpent' },
  items_in_category: { code: 'budgetCategory.notEmpty' },
};

export function yearRepository(database: Database): YearRepository {
  return tableRepository(database, years, { entity: 'budget year', rules, freeText: ['name'] }, ({ pager }) => ({
    list: pager<Parameters<YearRepository['list']>[0]>({
      filters: {
        state: oneOf(years.state),
        withoutDrafts: { each: (without) => (without ? ne(years.state, 'draft') : undefined) },
      },
      search: inText(years.name),
      sorts: { createdAt: years.createdAt, name: alphabetical(years.name) },
    }),
  }));
}

export function groupRepository(database: Database): GroupRepository {
  return tableRepository(database, groups, { entity: 'budget group', rules, freeText: ['name'] }, ({ rowsWhere }) => ({
    ofYear: rowsWhere((id) => eq(groups.yearId, id)),
  }));
}

export function categoryRepository(database: Database): CategoryRepository {
  const options = { entity: 'budget category', rules, freeText: ['name'] };
  return tableRepository(database, categories, options, ({ rowsWhere }) => ({
    ofYear: rowsWhere((id) => eq(categories.yearId, id)),
  }));
}

export function itemRepository(database: Database): ItemRepository {
  return tableRepository(database, items, { entity: 'budget item', freeText: ['name', 'note'] }, ({ db, pager }) => {
    const totals = db
      .select({
        categoryId: items.categoryId,
        planned: sql`sum(${items.planned})`.mapWith(Number),
        actual: sql`sum(${items.actual})`.mapWith(Number),
      })
      .from(items)
      .where(sql`${items.categoryId} = any(${sql.placeholder('ids')})`)
      .groupBy(items.categoryId)
      .prepare('totals');
    return {
      totalsOf: (ids: readonly Id[]) => totals.execute({ ids }),
      list: pager<Parameters<ItemRepository['list']>[0]>({
        filters: { categoryIds: (ids) => sql`${items.categoryId} = any(${ids})` },
        search: inText(items.name, items.note),
        sorts: { name: alphabetical(items.name), planned: items.planned, actual: items.actual },
      }),
    };
  });
}

export function bookingRepository(database: Database): BookingRepository {
  const { insert, insertMany, totalsOf } = tableRepository(database, bookings, { entity: 'booking' }, ({ db }) => ({
    totalsOf: (ids: readonly Id[]) =>
      db
        .select({ categoryId: bookings.categoryId, amount: sql`sum(${bookings.amount})`.mapWith(Number) })
        .from(bookings)
        .where(inArray(bookings.categoryId, ids))
        .groupBy(bookings.categoryId)
        .execute(),
  }));
  return { insert, insertMany, totalsOf };
}
