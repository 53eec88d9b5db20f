import type { Period, Plan, Subscription } from '@guildhall/domain/dues';
import type { Id, LocalDate } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { subscriptionQuery } from '../contracts/dues.ts';
import type { Page, Repository } from '../kernel/index.ts';

type DatedQuery = z.output<typeof subscriptionQuery> & { readonly today: LocalDate };

export interface SubscriptionRepository
  extends Pick<Repository<Subscription>, 'get' | 'getByIds' | 'insertMany' | 'updateMany' | 'purge' | 'reassign'> {
  list(query: DatedQuery): Promise<Page<Subscription>>;
  personIds(query: Pick<DatedQuery, 'status' | 'owes' | 'planId' | 'today'>): Promise<readonly Id[]>;
  ofPeople(personIds: readonly Id[]): Promise<readonly Subscription[]>;
  ofPlan(planId: Id): Promise<readonly Subscription[]>;
  /** Locks some of those that are due, after that id. One that a rival run has billed meanwhile is left out. */
  lockDue(today: LocalDate, afterId: Id | undefined): Promise<readonly Subscription[]>;
  countDue(today: LocalDate): Promise<readonly { planId: Id; householdRate: boolean; count: number }[]>;
}

export interface PeriodRepository
  extends Pick<Repository<Period>, 'find' | 'insertMany' | 'update' | 'updateMany' | 'purge' | 'mask'> {
  ofSubscriptions(ids: readonly Id[]): Promise<readonly Period[]>;
}

export interface DuesPorts {
  readonly plans: Pick<Repository<Plan>, 'get' | 'all' | 'insert' | 'update' | 'purge' | 'mask'>;
  readonly subscriptions: SubscriptionRepository;
  readonly periods: PeriodRepository;
}
