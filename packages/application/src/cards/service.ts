import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import type { CardsService } from '../contracts/cards.ts';
import { balanceChanged, paymentUnderWayWanted } from '../contracts/payments.ts';
import type { JobType } from '../kernel/index.ts';
import { liveOf, paying, reconcile } from './checkouts.ts';
import type { Dependencies } from './dependencies.ts';
import { findGateway, getGateway, keyKeeping, keysId, secretOf } from './keys.ts';
import { finishRefund, refunding, takeReports } from './refunds.ts';

const checkBill: JobType<{ billId: Id }> = { name: 'cards-check' };

/** How far back a poll looks for refunds and disputes. Either can be decided months after it began. */
const lookBackMilliseconds = 180 * 86_400_000;

/** One that fails must not keep the rest from being done. Gives the failures. */
async function tryEach(steps: readonly (() => Promise<unknown>)[]): Promise<unknown[]> {
  const failures: unknown[] = [];
  for (const step of steps) await step().catch((error: unknown) => failures.push(error));
  return failures;
}

export function createCardsService(dependencies: Dependencies): CardsService {
  const { keys, checkouts, refunds, vendor, audit, clock, events, jobs, unitOfWork } = dependencies;
  const pay = paying(dependencies);
  const isUnderWay = async (billId: Id): Promise<boolean> =>
    (await liveOf(dependencies, billId)).length > 0 && (await secretOf(dependencies, 'secretKey')) !== undefined;

  async function poll(): Promise<void> {
    const gateway = await findGateway(dependencies);
    if (!gateway) return;
    const since = new Date(Date.parse(clock.now()) - lookBackMilliseconds).toISOString();
    const failures = await tryEach([
      ...(await checkouts.live()).map((checkout) => () => reconcile(dependencies, gateway, checkout)),
      ...(await refunds.unfinished()).map((refund) => () => finishRefund(dependencies, gateway, refund)),
      async () => takeReports(dependencies, await gateway.refunds({ since })),
    ]);
    if (failures.length > 0) throw failures[0];
  }

  jobs.every('cards-poll', 15, poll);
  jobs.handle(checkBill, ({ billId }) => pay.check(billId));
  events.subscribe(balanceChanged, async ({ billId }) => {
    if (await isUnderWay(billId)) await jobs.enqueue(checkBill, [{ billId }]);
  });
  events.subscribe(paymentUnderWayWanted, async ({ billId, give }) => {
    if (await isUnderWay(billId)) give();
  });

  return {
    ...keyKeeping(dependencies),
    ...pay,
    ...refunding(dependencies),
    poll,

    async receive(text, signature) {
      const secret = await secretOf(dependencies, 'signingSecret');
      const about = secret && (await vendor.readWebhook({ text, signature }, secret, clock.now()));
      if (!about) throw new InvalidInput([{ field: 'Stripe-Signature', code: 'card.badSignature' }]);
      const [{ sessionId, paymentId }, gateway] = [about, await getGateway(dependencies)];
      for (const checkout of sessionId ? await checkouts.ofSession(sessionId) : [])
        await reconcile(dependencies, gateway, checkout);
      if (paymentId && (await checkouts.ofPayments([paymentId])).length > 0)
        await takeReports(dependencies, await gateway.refunds({ paymentId }));
    },

    async disconnect(actorId) {
      const gateway = await findGateway(dependencies);
      // A key that was revoked must still be removable. What is left open is found again under the next one.
      if (gateway)
        await tryEach(
          (await checkouts.live()).map((each) => () => reconcile(dependencies, gateway, each, { end: true })),
        );
      await unitOfWork(async () => {
        await keys.purge(keysId);
        await audit.record({ actorId, action: 'card.disconnected', subjectId: keysId });
      });
    },
  };
}
