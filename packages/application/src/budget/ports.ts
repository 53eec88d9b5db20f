import type { Amounts, Booking, Category, Change, Group, Item, SalesLine, Year } from '@guildhall/domain/budget';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { changeQuery, itemQuery, yearQuery } from '../contracts/budget.ts';
import type { ListQuery, Page, Repository } from '../kernel/index.ts';

type Editable<Entity> = Pick<Repository<Entity>, 'get' | 'getByIds' | 'lock' | 'insert' | 'update' | 'purge' | 'mask'>;

export interface YearRepository extends Editable<Year> {
  list(query: z.output<typeof yearQuery> & { readonly withoutDrafts?: boolean }): Promise<Page<Year>>;
}

export interface GroupRepository extends Editable<Group> {
  ofYear(yearId: Id): Promise<readonly Group[]>;
}

export interface CategoryRepository extends Editable<Category> {
  ofYear(yearId: Id): Promise<readonly Category[]>;
}

export interface ItemRepository extends Editable<Item> {
  list(
    query: ListQuery<z.output<typeof itemQuery>['sort']> & { readonly categoryIds: readonly Id[] },
  ): Promise<Page<Item>>;
  /** One row for each of the categories that has line items. */
  totalsOf(categoryIds: readonly Id[]): Promise<readonly (Amounts & { readonly categoryId: Id })[]>;
}

export interface ChangeRepository extends Pick<Repository<Change, number, Omit<Change, 'id'>>, 'insert'> {
  list(
    query: z.output<typeof changeQuery> & { readonly yearId: Id; readonly categoryIds?: readonly Id[] },
  ): Promise<Page<Change>>;
  madeBy(personId: Id): Promise<readonly Change[]>;
}

export interface BookingRepository extends Pick<Repository<Booking, string>, 'insert' | 'insertMany'> {
  /** One row for each of the categories that has some. */
  totalsOf(categoryIds: readonly Id[]): Promise<readonly Omit<Booking, 'cause'>[]>;
}

export interface SalesRepository {
  /** Earliest first. */
  ofYear(yearId: Id): Promise<readonly SalesLine[]>;
  replace(yearId: Id, originId: Id, lines: readonly SalesLine[]): Promise<void>;
}

export interface BudgetPorts {
  /** Without it, no sales can be recorded. */
  readonly sales?: SalesRepository;
  /** Without it, actual amounts come from line items alone. */
  readonly bookings?: BookingRepository;
  readonly years: YearRepository;
  readonly groups: GroupRepository;
  readonly categories: CategoryRepository;
  readonly items: ItemRepository;
  readonly changes: ChangeRepository;
}
