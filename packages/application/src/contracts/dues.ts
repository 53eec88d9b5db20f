import { duesStatuses } from '@guildhall/domain/dues';
import type { Id, LocalDate } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const monthDay = z.string().refine((text) => field.localDate.safeParse(`2000-${text}`).success, 'duesPlan.badDay');

const planFields = z.strictObject({
  name: field.line(100).min(1),
  price: field.money,
  householdPrice: field.money.nullable().describe('For further members of a household.'),
  months: z.int().min(1).max(120).describe('The length of a period.'),
  yearStarts: monthDay
    .nullable()
    .describe('Month and day, as `01-31`. With it, periods are fixed years. Without, they roll.'),
  cutOff: monthDay.nullable().describe('Joining after this day of a fixed year also covers the next.'),
  graceDays: z.int().min(0).max(365),
});
/** By default, twelve rolling months with 30 days of grace. */
export const newPlan = planFields.partial().required({ name: true, price: true });
export const planChanges = field.changesTo(planFields);
export const plan = z.object({ id: field.id, ...planFields.shape, version: field.version });
export type Plan = z.output<typeof plan>;

// Far enough for "for life", and near enough that grace and renewal are still dates.
const day = field.localDate.refine((date) => date < '9000', 'validation.date');
const subscriptionFields = z.strictObject({
  planId: field.id,
  householdRate: z.boolean(),
  creditedUntil: day
    .nullable()
    .describe('Paid until then outside the site. An unpaid invoice for a period that it reaches is cancelled.'),
  memberSince: day.nullable().describe('By default, the start of the first period that is paid.'),
});
export const newSubscription = subscriptionFields.partial().required({ planId: true }).extend({ personId: field.id });
export const subscriptionChanges = field.changesTo(subscriptionFields);
export const everyone = subscriptionFields.pick({ planId: true });
export const waiver = z.strictObject({ reason: field.reason });

export const subscription = z.object({
  id: field.id,
  personId: field.id,
  ...subscriptionFields.shape,
  status: z.enum(duesStatuses),
  paidUntil: field.localDate.nullable(),
  graceUntil: field.localDate.nullable(),
  owes: z.boolean().describe('Whether a period is billed and not yet paid.'),
  version: field.version,
});
export type Subscription = z.output<typeof subscription>;

export const subscriptionQuery = listQuery(['paidUntil'])
  .omit({ search: true })
  .extend({
    status: z.enum(duesStatuses).optional(),
    owes: z.boolean().optional(),
    planId: field.id.optional(),
    personId: field.id.optional(),
  });

export const period = z.object({
  id: field.id,
  startsOn: field.localDate,
  endsOn: field.localDate,
  settled: z.boolean(),
  waiver: z.string().nullable(),
});
export type Period = z.output<typeof period>;

export const preview = z
  .array(
    z.object({ planId: field.id, name: z.string(), householdRate: z.boolean(), count: z.int(), price: field.money }),
  )
  .readonly();
export const runOutcome = z.object({
  invoiced: z.int(),
  free: z.int().describe('Renewed with no invoice, since their price is zero.'),
});

export interface DuesService extends HoldsPersonalData {
  plans(): Promise<readonly Plan[]>;
  getPlan(id: Id): Promise<Plan>;
  createPlan(actorId: ActorId, input: z.input<typeof newPlan>): Promise<Plan>;
  /** Invoices that are issued keep their price and their period. */
  updatePlan(actorId: ActorId, id: Id, changes: z.input<typeof planChanges>): Promise<Plan>;
  /** Refused while anyone has it. */
  deletePlan(actorId: ActorId, id: Id): Promise<void>;

  get(id: Id): Promise<Subscription>;
  getByIds(ids: readonly Id[]): Promise<readonly Subscription[]>;
  ofPeople(personIds: readonly Id[]): Promise<readonly Subscription[]>;
  list(query?: z.input<typeof subscriptionQuery>): Promise<Page<Subscription>>;
  /** Oldest first. A period's id is the origin of its bill. */
  periodsOf(id: Id): Promise<readonly Period[]>;

  create(actorId: ActorId, input: z.input<typeof newSubscription>): Promise<Subscription>;
  createMany(actorId: ActorId, inputs: readonly z.input<typeof newSubscription>[]): Promise<readonly Subscription[]>;
  /** Gives the type to each active member who has none, and says how many those were. */
  enrolEveryone(actorId: ActorId, input: z.input<typeof everyone>): Promise<number>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof subscriptionChanges>): Promise<Subscription>;
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: z.input<typeof subscriptionChanges> }[],
  ): Promise<readonly Subscription[]>;
  /** Settles the unpaid period and cancels its invoice. With none unpaid, it waives the next. */
  waive(actorId: ActorId, id: Id, input: z.input<typeof waiver>): Promise<Subscription>;
  /** Stops the billing, and cancels an unpaid invoice. */
  cancel(actorId: ActorId, id: Id): Promise<Subscription>;
  resume(actorId: ActorId, id: Id): Promise<Subscription>;

  /** What a run would bill now. */
  preview(): Promise<z.output<typeof preview>>;
  /** Bills the next period of everyone who is due, all or nothing. Nobody is billed twice, however often it runs. */
  run(actorId: ActorId): Promise<z.output<typeof runOutcome>>;
  /** Bills those of them whom a run on that day would have billed, with that date. */
  runFor(actorId: ActorId, ids: readonly Id[], day: LocalDate): Promise<void>;
}
