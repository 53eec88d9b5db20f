import { changeActions, flows, type SalesDay, yearStates } from '@guildhall/domain/budget';
import type { Id, Money } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const name = field.line(100).min(1);

const yearFields = z.strictObject({
  name,
  startsOn: field.localDate.nullish().describe('The first day whose entries in the ledger count for the year.'),
  endsOn: field.localDate.nullish(),
});

export const newYear = yearFields.extend({
  copyOf: field.id
    .nullish()
    .describe('A year whose groups, categories, line items and planned amounts it starts with.'),
});
export const yearChanges = field.changesTo(yearFields);

export const year = z.object({
  id: field.id,
  ...yearFields.shape,
  currency: z.string().describe("The organisation's when the year was made. All of the year's amounts are in it."),
  state: z.enum(yearStates),
  createdAt: field.instant,
  version: field.version,
});
export type Year = z.output<typeof year>;

export const yearQuery = listQuery(['createdAt', 'name'], 'desc').extend({ state: z.enum(yearStates).optional() });

const groupFields = z.strictObject({ name, flow: z.enum(flows), restricted: z.boolean() });

/** A group is for expenses, and not restricted, unless it says otherwise. */
export const newGroup = groupFields.partial().required({ name: true });
export const groupChanges = field.changesTo(groupFields);

export const group = z.object({ id: field.id, yearId: field.id, ...groupFields.shape, version: field.version });
export type Group = z.output<typeof group>;

const categoryFields = z.strictObject({
  name,
  teamId: field.id.nullable().describe('The department or sub-team whose coordinators keep the category.'),
  source: field
    .line(40)
    .min(1)
    .nullish()
    .describe(
      'What it counts. For income: a kind of bill, such as `dues` or `order`, or `salesRevenue`. For expenses: `salesFees` or `salesTax`.',
    ),
});

export const newCategory = categoryFields.partial().required({ name: true });
export const categoryChanges = field.changesTo(categoryFields);

export const category = z.object({
  id: field.id,
  yearId: field.id,
  groupId: field.id,
  ...categoryFields.shape,
  version: field.version,
});
export type Category = z.output<typeof category>;

const itemFields = z.strictObject({
  name: field.line(200).min(1),
  note: field.text(2000).nullable(),
  planned: field.money,
  actual: field.money,
});

/** The actual amount starts at zero. */
export const newItem = itemFields.partial().required({ name: true, planned: true });
export const itemChanges = field.changesTo(itemFields);

export const item = z.object({ id: field.id, categoryId: field.id, ...itemFields.shape, version: field.version });
export type Item = z.output<typeof item>;

export const listedItem = item.extend({ groupName: z.string(), categoryName: z.string(), flow: z.enum(flows) });
export type ListedItem = z.output<typeof listedItem>;

/** `search` looks in the name and the note. */
export const itemQuery = listQuery(['name', 'planned', 'actual']).extend({
  categoryId: field.id.optional(),
  flow: z.enum(flows).optional(),
});

// A total may exceed the limit on one entered amount.
const total = z.object({ amount: z.int(), currency: z.string() });
const totals = z.object({ planned: total, actual: total });
export type Totals = z.output<typeof totals>;

const booked = total.describe(
  'The part of the actual amount that comes from the ledger or from sales, and not from line items.',
);

export const summary = z.object({
  expense: totals,
  income: totals,
  groups: z
    .array(
      group.extend({ ...totals.shape, categories: z.array(category.extend({ ...totals.shape, booked })).readonly() }),
    )
    .readonly(),
});
export type Summary = z.output<typeof summary>;

export const salesLine = z.object({
  startsOn: field.localDate,
  endsOn: field.localDate,
  projected: z.boolean().describe('A projected line counts towards no actual amount.'),
  sold: z.int(),
  revenue: z.int().describe("With its tax, and without donations. Amounts are in the year's currency."),
  fees: z.int(),
  tax: z.int(),
  donations: z.int(),
});
export type SalesLine = z.output<typeof salesLine>;

const figures = z
  .object({
    state: year.shape.state,
    currency: z.string(),
    flow: z.enum(flows),
    restricted: z.boolean(),
    teamId: field.id.nullable(),
    ...totals.shape,
  })
  .partial();

export const change = z.object({
  action: z.enum(changeActions),
  subjectId: field.id,
  subjectName: z.string().nullable().describe('Its present name. Null once it has been deleted.'),
  categoryId: field.id.nullable(),
  before: figures,
  after: figures,
  actorId: field.id.nullable(),
  at: field.instant,
});
export type Change = z.output<typeof change>;

/** `search` looks in the present names of groups, categories and line items. */
export const changeQuery = listQuery(['at'], 'desc').extend({ categoryId: field.id.optional() });

/**
 * Narrows a read to what a coordinator of these teams may know; with no teams, to what any member may. Restricted
 * groups are then left out of every row, count and total, and so are the categories of other teams.
 */
export interface Reach {
  readonly teamIds: readonly Id[];
}

export interface GroupPlace {
  readonly year: Year;
  readonly group: Group;
}

export interface CategoryPlace extends GroupPlace {
  readonly category: Category;
}

export interface ItemPlace extends CategoryPlace {
  readonly item: Item;
}

export type RecordKind = 'year' | 'group' | 'category' | 'item';

/** Every change is refused once its year is closed, and leaves a `Change` otherwise. */
export interface BudgetService extends HoldsPersonalData {
  getYear(id: Id): Promise<Year>;
  listYears(query?: z.input<typeof yearQuery>): Promise<Page<Year>>;
  /** @deprecated Call `listAdoptedYears`. */
  listYears(query?: z.input<typeof yearQuery>, scope?: { readonly withoutDrafts: boolean }): Promise<Page<Year>>;
  /** Those that are active or closed. */
  listAdoptedYears(query?: z.input<typeof yearQuery>): Promise<Page<Year>>;
  /** Makes a draft, in the organisation's present currency. */
  createYear(actorId: ActorId, input: z.input<typeof newYear>): Promise<Year>;
  updateYear(actorId: ActorId, id: Id, changes: z.input<typeof yearChanges>): Promise<Year>;
  /** Refuses while another year is active. */
  activateYear(actorId: ActorId, id: Id): Promise<Year>;
  /** Freezes the active year for good. */
  closeYear(actorId: ActorId, id: Id): Promise<Year>;
  /** Refuses while the year has groups. */
  deleteYear(actorId: ActorId, id: Id): Promise<void>;

  locateGroup(id: Id): Promise<GroupPlace>;
  createGroup(actorId: ActorId, yearId: Id, input: z.input<typeof newGroup>): Promise<Group>;
  updateGroup(actorId: ActorId, id: Id, changes: z.input<typeof groupChanges>): Promise<Group>;
  /** Refuses while the group has categories. */
  deleteGroup(actorId: ActorId, id: Id): Promise<void>;

  locateCategory(id: Id): Promise<CategoryPlace>;
  createCategory(actorId: ActorId, groupId: Id, input: z.input<typeof newCategory>): Promise<Category>;
  updateCategory(actorId: ActorId, id: Id, changes: z.input<typeof categoryChanges>): Promise<Category>;
  /** Refuses while the category has line items, or money has been spent from it. */
  deleteCategory(actorId: ActorId, id: Id): Promise<void>;

  /** The active year's categories for expenses, restricted ones included. */
  expenseCategories(): Promise<readonly CategoryPlace[]>;
  /**
   * For a domain that has paid money out, and records that itself. Refused unless `expenseCategories` has it.
   * An amount below zero takes a payout back.
   */
  spend(payout: { readonly cause: string; readonly categoryId: Id; readonly amount: Money }): Promise<void>;

  /**
   * For a domain that sells elsewhere. It replaces the origin's lines in every year that has days, is in that currency
   * and is not closed.
   */
  recordSales(originId: Id, currency: string, days: readonly SalesDay[]): Promise<void>;
  /** Weeks, split where a quarter or the year ends. Earliest first. A closed year has no projection. */
  salesOf(yearId: Id): Promise<readonly SalesLine[]>;

  locateItem(id: Id): Promise<ItemPlace>;
  createItem(actorId: ActorId, categoryId: Id, input: z.input<typeof newItem>): Promise<Item>;
  updateItem(actorId: ActorId, id: Id, changes: z.input<typeof itemChanges>): Promise<Item>;
  deleteItem(actorId: ActorId, id: Id): Promise<void>;

  /** Planned against actual for the year, its groups and their categories, in the order in which they were made. */
  summarise(yearId: Id, reach?: Reach): Promise<Summary>;
  listItems(yearId: Id, query?: z.input<typeof itemQuery>, reach?: Reach): Promise<Page<ListedItem>>;
  /** Newest first. */
  listChanges(yearId: Id, query?: z.input<typeof changeQuery>, reach?: Reach): Promise<Page<Change>>;
  namesOf(kind: RecordKind, ids: readonly Id[]): Promise<readonly { readonly id: Id; readonly name: string }[]>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenBudget
  extends Pick<BudgetService, 'getYear' | 'locateGroup' | 'locateCategory' | 'locateItem' | 'namesOf'> {
  listYears(query?: z.input<typeof yearQuery>): Promise<Page<Year>>;
  summarise(yearId: Id): Promise<Summary>;
  salesOf(yearId: Id): Promise<readonly SalesLine[]>;
  listItems(yearId: Id, query?: z.input<typeof itemQuery>): Promise<Page<ListedItem>>;
  listChanges(yearId: Id, query?: z.input<typeof changeQuery>): Promise<Page<Change>>;
}

export type GuardedBudget = Guarded<BudgetService, SeenBudget>;
