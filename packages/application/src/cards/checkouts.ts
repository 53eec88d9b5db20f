import { type Checkout, follow, liveStates, type Session } from '@guildhall/domain/cards';
import { type Id, type Instant, RuleViolation } from '@guildhall/domain/kernel';
import type { CardsService } from '../contracts/cards.ts';
import { type Bill, balanceOf, isOpen } from '../contracts/payments.ts';
import { afresh, type Dependencies, holdBill } from './dependencies.ts';
import { getGateway } from './keys.ts';
import type { Gateway } from './ports.ts';
import { takeReports } from './refunds.ts';

const minutesOpen = 60;
/** The vendor starts no session that ends within half an hour. */
const minutesNeeded = 31;

const inMinutes = ({ clock }: Dependencies, minutes: number): Instant =>
  new Date(Date.parse(clock.now()) + minutes * 60_000).toISOString();

const asksForBalance = ({ amount }: Checkout, bill: Bill): boolean => isOpen(bill) && balanceOf(bill) === amount;

export const liveOf = async ({ checkouts }: Dependencies, billId: Id): Promise<Checkout[]> =>
  (await checkouts.ofBill(billId)).filter(({ state }) => liveStates.includes(state));

/** Books what the vendor has taken, which is a fact even if the bill has come to need less. */
function takeSession(dependencies: Dependencies, checkout: Checkout, session: Session): Promise<Checkout> {
  const { checkouts, payments, unitOfWork } = dependencies;
  return unitOfWork(async () => {
    const before = await afresh(dependencies, checkout);
    const followed = follow(before, session);
    if (followed === before) return before;
    const after = await checkouts.update(followed);
    const { id, billId, amount, currency, state } = after;
    if (state === 'paid')
      await payments.book(null, billId, { cause: `card:${id}`, movement: 'payment', method: 'card', amount, currency });
    return after;
  });
}

/** For one that nobody can be paying, since they never got its address or the vendor does not know it. */
function abandon(dependencies: Dependencies, checkout: Checkout): Promise<void> {
  return dependencies.unitOfWork(async () => {
    const now = await afresh(dependencies, checkout);
    if (now.state === checkout.state) await dependencies.checkouts.update({ ...now, state: 'closed' });
  });
}

/** Brings a checkout into line with the vendor. One that asks for what is no longer owed is ended first. */
export async function reconcile(
  dependencies: Dependencies,
  gateway: Gateway,
  checkout: Checkout,
  { end = false } = {},
): Promise<void> {
  const { sessionId, expiresAt, state } = checkout;
  const isWanted = !end && asksForBalance(checkout, await dependencies.payments.get(checkout.billId));
  if (sessionId === null) {
    if (!isWanted || expiresAt < inMinutes(dependencies, minutesNeeded)) await abandon(dependencies, checkout);
    return;
  }
  if (!isWanted && state === 'open') await gateway.expire(sessionId);
  const session = await gateway.session(sessionId);
  if (!session) return state === 'paid' ? undefined : abandon(dependencies, checkout);
  const { paymentId } = await takeSession(dependencies, checkout, session);
  // News of a refund may have come first, when it was about no payment that we knew.
  if (session.state === 'paid' && paymentId) await takeReports(dependencies, await gateway.refunds({ paymentId }));
}

export function paying(dependencies: Dependencies): Pick<CardsService, 'start' | 'check'> {
  const { checkouts, vendor, newId, unitOfWork } = dependencies;

  async function check(billId: Id): Promise<void> {
    for (const checkout of await liveOf(dependencies, billId))
      await reconcile(dependencies, await getGateway(dependencies), checkout);
  }

  return {
    check,

    async start(billId, page) {
      const gateway = await getGateway(dependencies);
      // If word of an earlier payment was lost, this keeps them from paying twice.
      await check(billId);
      const checkout = await unitOfWork(async () => {
        const [bill, live] = [await holdBill(dependencies, billId), await liveOf(dependencies, billId)];
        const { currency } = bill;
        if (!isOpen(bill)) throw new RuleViolation('card.nothingOwed');
        if (!vendor.takes(currency)) throw new RuleViolation('card.otherCurrency', { params: { currency } });
        if (live.some(({ state }) => state === 'processing')) throw new RuleViolation('card.underWay');
        const asked = {
          ...page,
          billId,
          amount: balanceOf(bill),
          currency,
          expiresAt: inMinutes(dependencies, minutesOpen),
        };
        return (
          live.find((each) => asksForBalance(each, bill)) ??
          checkouts.insert({
            ...asked,
            id: newId(),
            state: 'starting',
            sessionId: null,
            url: null,
            paymentId: null,
            version: 1,
          })
        );
      });
      if (checkout.url) return checkout.url;

      const session = await gateway.startSession(checkout).catch(async (error: unknown) => {
        // The vendor would give the same error again under the same key.
        await abandon(dependencies, checkout);
        throw error;
      });
      const { url } = await takeSession(dependencies, checkout, session);
      if (!url) throw new RuleViolation('card.underWay');
      return url;
    },
  };
}
