import type { DuesPorts, PeriodRepository, SubscriptionRepository } from '@guildhall/application/dues';
import { and, count, eq, gt, lte, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { periods, plans, subscriptions } from './tables.ts';

const { id, planId, personId, householdRate, cancelled, paidUntil, graceUntil, billFrom } = subscriptions;

type Query = Parameters<SubscriptionRepository['list']>[0];

/** The same rule as the domain's `statusOn`. */
const statusOn = (
  today: unknown,
): SQL => sql`case when ${cancelled} then 'cancelled' when ${paidUntil} is null then 'pending'
  when ${paidUntil} >= ${today} then 'current' when ${graceUntil} >= ${today} then 'grace' else 'expired' end`;

/** Large enough that round trips do not count, and small enough that other requests get their turn. */
const batchSize = 500;

export function planRepository(database: Database): DuesPorts['plans'] {
  return tableRepository(database, plans, {
    entity: 'type of dues',
    freeText: ['name'],
    rules: { subscriptions_plan: { code: 'duesPlan.inUse' } },
  });
}

export function subscriptionRepository(database: Database): SubscriptionRepository {
  const rules = {
    subscriptions_one_each: { code: 'subscription.exists', field: 'personId' },
    subscriptions_plan: { code: 'duesPlan.unknown', field: 'planId' },
  };
  return tableRepository(database, subscriptions, { entity: 'subscription', rules }, ({ db, pager, rowsWhere }) => ({
    list: pager<Query>({
      filters: {
        status: (status, { today }) => sql`${status} = ${statusOn(today)}`,
        owes: subscriptions.owes,
        planId,
        personId,
        today: false,
      },
      sorts: { paidUntil },
    }),
    async personIds(query: Parameters<SubscriptionRepository['personIds']>[0]) {
      const wanted = and(
        query.status && eq(statusOn(query.today), query.status),
        query.owes === undefined ? undefined : eq(subscriptions.owes, query.owes),
        query.planId ? eq(planId, query.planId) : undefined,
      );
      return (await db.select({ personId }).from(subscriptions).where(wanted).execute()).map((row) => row.personId);
    },
    ofPeople: rowsWhere((ids) => sql`${personId} in (select unnest(${ids}::uuid[]))`),
    ofPlan: rowsWhere((plan) => eq(planId, plan)),
    lockDue: (today: string, afterId: string | undefined) =>
      db
        .select()
        .from(subscriptions)
        .where(and(lte(billFrom, today), afterId ? gt(id, afterId) : undefined))
        .orderBy(id)
        .limit(batchSize)
        .for('no key update')
        .execute(),
    countDue: (today: string) =>
      db
        .select({ planId, householdRate, count: count() })
        .from(subscriptions)
        .where(lte(billFrom, today))
        .groupBy(planId, householdRate)
        .orderBy(planId, householdRate)
        .execute(),
  }));
}

export function periodRepository(database: Database): PeriodRepository {
  return tableRepository(database, periods, { entity: 'period', freeText: ['waiver'] }, ({ rowsWhere }) => ({
    ofSubscriptions: rowsWhere((ids) => sql`${periods.subscriptionId} in (select unnest(${ids}::uuid[]))`),
  }));
}
