import { type Period, type Plan, restate, type Subscription, statusOn } from '@guildhall/domain/dues';
import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import { type ActorId, byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export async function planFinder({
  plans,
}: Dependencies): Promise<(subscription: Pick<Subscription, 'planId'>) => Plan> {
  const all = byId(await plans.all());
  return ({ planId }) => {
    const plan = all.get(planId);
    if (!plan) throw new InvalidInput([{ field: 'planId', code: 'duesPlan.unknown' }]);
    return plan;
  };
}

/** The subscriptions as their periods now have them. Saving one raises its version, so rivals start again. */
export async function restated(dependencies: Dependencies, changed: readonly Subscription[]): Promise<Subscription[]> {
  const planOf = await planFinder(dependencies);
  const own = new Map<Id, Period[]>(changed.map(({ id }) => [id, []]));
  for (const period of await dependencies.periods.ofSubscriptions([...own.keys()]))
    own.get(period.subscriptionId)?.push(period);
  return changed.map((each) => restate(each, planOf(each), own.get(each.id) ?? []));
}

export async function withStatus({ payments }: Dependencies, subscriptions: readonly Subscription[]) {
  const today = await payments.today();
  return subscriptions.map((each) => ({ ...each, status: statusOn(today, each) }));
}

/** The period can then be billed afresh. */
export async function withdraw({ payments, periods }: Dependencies, actorId: ActorId, period: Period): Promise<void> {
  const bill = await payments.holdFor(period.id);
  if (bill) await payments.cancel(actorId, bill.id);
  await periods.purge(period.id);
}
