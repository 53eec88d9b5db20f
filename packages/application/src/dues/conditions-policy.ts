import { duesStatuses } from '@guildhall/domain/dues';
import type { Actor } from '@guildhall/domain/kernel';
import { subscriptionQuery } from '../contracts/dues.ts';
import { type Condition, parse, type Selection } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { duesPolicy } from './policy.ts';

export async function duesConditions(
  { plans, subscriptions, payments }: Dependencies,
  reader: Actor,
): Promise<readonly Condition[]> {
  const types = duesPolicy.readAll(reader) ? await plans.all() : [];
  if (types.length === 0) return [];
  const payers = async (filter: object) =>
    subscriptions.personIds({ ...parse(subscriptionQuery, filter), today: await payments.today() });

  async function withStanding(value: string): Promise<Selection> {
    if (value === 'none') return { except: await payers({}) };
    return { only: await payers(value === 'owes' ? { owes: true } : { status: value }) };
  }

  return [
    {
      name: 'dues',
      label: { key: 'subscription.plural' },
      choices: [
        ...duesStatuses.map((value) => ({ value, label: { key: `subscription.status.${value}` } })),
        { value: 'owes', label: { key: 'subscription.owes.true' } },
        { value: 'none', label: { key: 'subscription.none' } },
      ],
      select: withStanding,
    },
    {
      name: 'duesPlan',
      label: { key: 'subscription.field.planId' },
      choices: types.map(({ id, name }) => ({ value: id, label: name })),
      select: async (planId) => ({ only: await payers({ planId }) }),
    },
  ];
}
