import { nextPeriod, priceOf, type Subscription } from '@guildhall/domain/dues';
import type { DuesService } from '../contracts/dues.ts';
import { type ActorId, byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { planFinder, restated } from './standing.ts';

export const billKind = 'dues';

export function billingRuns(dependencies: Dependencies): Pick<DuesService, 'preview' | 'run' | 'runFor'> {
  const { subscriptions, periods, payments, people, audit, newId, unitOfWork } = dependencies;

  /** Gives the number of invoices. */
  async function bill(actorId: ActorId, due: readonly Subscription[], today: string): Promise<number> {
    const planOf = await planFinder(dependencies);
    const payers = byId(await people.getByIds(due.map(({ personId }) => personId)));
    const renewals = due.map((subscription) => {
      const plan = planOf(subscription);
      return {
        id: newId(),
        subscription,
        name: plan.name,
        price: priceOf(plan, subscription.householdRate),
        period: nextPeriod(subscription, plan, today),
      };
    });

    await periods.insertMany(
      renewals.map(({ id, subscription, price, period }) => ({
        id,
        subscriptionId: subscription.id,
        ...period,
        settled: price.amount === 0,
        waiver: null,
        version: 1,
      })),
    );
    await subscriptions.updateMany(await restated(dependencies, due));
    const bills = await payments.issue(
      renewals
        .filter(({ price }) => price.amount > 0)
        .map(({ id, subscription: { personId }, name, price, period }) => ({
          originId: id,
          issuedOn: today,
          kind: billKind,
          title: { key: 'subscription.billTitle', params: { name } },
          role: null,
          personId,
          payer: payers.get(personId)?.name ?? null,
          payerAddress: null,
          payerTaxNumber: null,
          lines: [{ text: name, quantity: 1, total: price.amount, period }],
          currency: price.currency,
        })),
    );
    await payments.announce(bills);
    await audit.recordMany(due.map(({ id }) => ({ actorId, action: 'subscription.billed', subjectId: id })));
    return bills.length;
  }

  return {
    async preview() {
      const planOf = await planFinder(dependencies);
      return (await subscriptions.countDue(await payments.today())).map((group) => ({
        ...group,
        name: planOf(group).name,
        price: priceOf(planOf(group), group.householdRate),
      }));
    },

    runFor: (actorId, ids, day) =>
      unitOfWork(async () => {
        const due = (await subscriptions.getByIds(ids)).filter(({ billFrom }) => billFrom !== null && billFrom <= day);
        await bill(actorId, due, day);
      }),

    run: (actorId) =>
      unitOfWork(async () => {
        const today = await payments.today();
        const outcome = { invoiced: 0, free: 0 };
        for (
          let due = await subscriptions.lockDue(today, undefined);
          due.length > 0;
          due = await subscriptions.lockDue(today, due.at(-1)?.id)
        ) {
          const invoiced = await bill(actorId, due, today);
          outcome.invoiced += invoiced;
          outcome.free += due.length - invoiced;
        }
        return outcome;
      }),
  };
}
