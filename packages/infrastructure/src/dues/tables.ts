import type { Money } from '@guildhall/domain/kernel';
import { boolean, date, foreignKey, index, integer, jsonb, pgSchema, text, unique, uuid } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('dues');

export const plans = schema.table('plans', {
  id: uuid('id').primaryKey(),
  name: text('name').notNull(),
  price: jsonb('price').$type<Money>().notNull(),
  householdPrice: jsonb('household_price').$type<Money>(),
  months: integer('months').notNull(),
  yearStarts: text('year_starts'),
  cutOff: text('cut_off'),
  graceDays: integer('grace_days').notNull(),
  version: version(),
});

export const subscriptions = schema.table(
  'subscriptions',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull().unique('subscriptions_one_each'),
    planId: uuid('plan_id').notNull(),
    householdRate: boolean('household_rate').notNull(),
    memberSince: date('member_since'),
    creditedUntil: date('credited_until'),
    cancelled: boolean('cancelled').notNull(),
    paidUntil: date('paid_until'),
    graceUntil: date('grace_until'),
    owes: boolean('owes').notNull(),
    billFrom: date('bill_from'),
    version: version(),
  },
  (table) => [
    foreignKey({ name: 'subscriptions_plan', columns: [table.planId], foreignColumns: [plans.id] }),
    index('subscriptions_by_end').on(table.paidUntil, table.id),
    index('subscriptions_due').on(table.billFrom),
  ],
);

export const periods = schema.table(
  'periods',
  {
    id: uuid('id').primaryKey(),
    subscriptionId: uuid('subscription_id')
      .notNull()
      .references(() => subscriptions.id),
    startsOn: date('starts_on').notNull(),
    endsOn: date('ends_on').notNull(),
    settled: boolean('settled').notNull(),
    waiver: text('waiver'),
    version: version(),
  },
  (table) => [unique('periods_once').on(table.subscriptionId, table.startsOn)],
);
