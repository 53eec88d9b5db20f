import { settle } from '@guildhall/domain/dues';
import type { Id } from '@guildhall/domain/kernel';
import { type DuesService, type Subscription, subscriptionQuery } from '../contracts/dues.ts';
import { isSettled, kindsWanted, settlementChanged } from '../contracts/payments.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { billingRuns, billKind } from './billing-run.ts';
import type { Dependencies } from './dependencies.ts';
import { duesEndings } from './endings.ts';
import { planKeeping } from './plans.ts';
import { planFinder, restated, withStatus } from './standing.ts';
import { subscriptionKeeping } from './subscriptions.ts';

export function createDuesService(dependencies: Dependencies): DuesService {
  const { plans, subscriptions, periods, payments, events, unitOfWork } = dependencies;
  const keeping = subscriptionKeeping(dependencies);

  async function recordsOf(personId: Id) {
    const own = await subscriptions.ofPeople([personId]);
    return { subscriptions: own, periods: await periods.ofSubscriptions(own.map(({ id }) => id)) };
  }

  heedEndings(events, duesEndings, async (actorId, personId) => {
    for (const { id, cancelled } of await subscriptions.ofPeople([personId]))
      if (!cancelled) await keeping.cancel(actorId, id);
  });
  events.subscribe(kindsWanted, async ({ give }) => give(billKind));

  events.subscribe(settlementChanged, async ({ actorId, bill, entry }) => {
    const period = bill.kind === billKind && (await periods.find(bill.originId));
    if (!period) return;
    const subscription = await subscriptions.get(period.subscriptionId);
    if (isSettled(bill)) {
      const plan = (await planFinder(dependencies))(subscription);
      await periods.update(settle(period, subscription, plan, entry.bookedOn));
    } else if (subscription.cancelled) {
      // Someone who has left and is given money back does not owe it again, and is not owed the rest.
      await payments.writeOff(actorId, bill.id);
      await periods.purge(period.id);
    } else await periods.update({ ...period, settled: false });
    await subscriptions.updateMany(await restated(dependencies, [subscription]));
  });

  return {
    ...planKeeping(dependencies),
    ...keeping,
    ...billingRuns(dependencies),
    get: async (id) => (await withStatus(dependencies, [await subscriptions.get(id)]))[0] as Subscription,
    getByIds: async (ids) => withStatus(dependencies, await subscriptions.getByIds(ids)),
    ofPeople: async (personIds) => withStatus(dependencies, await subscriptions.ofPeople(personIds)),
    periodsOf: (id) => periods.ofSubscriptions([id]),

    async list(query = {}) {
      const { total, rows } = await subscriptions.list({
        ...parse(subscriptionQuery, query),
        today: await payments.today(),
      });
      return { total, rows: await withStatus(dependencies, rows) };
    },

    exportPersonalData: recordsOf,
    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        const waived = (await recordsOf(personId)).periods.filter(({ waiver }) => waiver !== null);
        await periods.updateMany(waived.map((period) => ({ ...period, waiver: '[…]' })));
        for (const repository of [periods, plans]) await repository.mask(terms);
      }),
  };
}
