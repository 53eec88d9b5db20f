import { type Checkout, isNewsOf, type Refund, type RefundReport, totalOf } from '@guildhall/domain/cards';
import { expectVersion, type Id, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import { type CardPayment, type CardsService, newRefund } from '../contracts/cards.ts';
import { parse } from '../kernel/index.ts';
import { afresh, type Dependencies, holdBill } from './dependencies.ts';
import { getGateway } from './keys.ts';
import type { Gateway } from './ports.ts';

const knownAs = (refunds: readonly Refund[], { vendorId, refundId }: RefundReport): Refund | undefined =>
  refunds.find((each) => each.vendorId === vendorId || (each.vendorId === null && each.id === refundId));

function takeReport(dependencies: Dependencies, checkout: Checkout, report: RefundReport): Promise<void> {
  const { refunds, payments, newId, unitOfWork } = dependencies;
  const [{ id: checkoutId, billId, currency }, { vendorId, amount, state }] = [checkout, report];
  return unitOfWork(async () => {
    await holdBill(dependencies, billId);
    const before = knownAs(await refunds.ofCheckouts([checkoutId]), report);
    if (before && !isNewsOf(before, report)) return;
    const { id } = await (before
      ? refunds.update({ ...before, vendorId, amount, state })
      : refunds.insert({ id: newId(), checkoutId, vendorId, amount, state, version: 1 }));
    const byCard = { method: 'card', currency } as const;
    if (state === 'succeeded')
      await payments.book(null, billId, { ...byCard, cause: `card-refund:${id}`, movement: 'refund', amount: -amount });
    else if (before?.state === 'succeeded')
      await payments.book(null, billId, { ...byCard, cause: `card-refund-failed:${id}`, movement: 'reversal', amount });
  });
}

/** Passes over what is known, and what is about the account's other business. */
export async function takeReports(dependencies: Dependencies, reports: readonly RefundReport[]): Promise<void> {
  const { checkouts, refunds } = dependencies;
  const paid = (await checkouts.ofPayments(reports.map(({ paymentId }) => paymentId))).filter(
    ({ state }) => state === 'paid',
  );
  const known = await refunds.ofCheckouts(paid.map(({ id }) => id));
  for (const report of reports) {
    const [checkout, refund] = [paid.find(({ paymentId }) => paymentId === report.paymentId), knownAs(known, report)];
    if (checkout && (!refund || isNewsOf(refund, report))) await takeReport(dependencies, checkout, report);
  }
}

/** The vendor forgets a key after a day, so this looks for the refund before it asks for it. */
export async function finishRefund(
  dependencies: Dependencies,
  gateway: Gateway,
  { id, checkoutId }: Refund,
): Promise<void> {
  const { checkouts, refunds, unitOfWork } = dependencies;
  const checkout = await checkouts.get(checkoutId);
  await takeReports(dependencies, await gateway.refunds({ paymentId: String(checkout.paymentId) }));
  const refund = await refunds.get(id);
  if (refund.state !== 'starting') return;
  try {
    await takeReport(dependencies, checkout, await gateway.refund(refund, checkout));
  } catch (error) {
    if (error instanceof RuleViolation && error.code === 'card.refused')
      await unitOfWork(() => refunds.update({ ...refund, state: 'failed' }));
    throw error;
  }
}

export function refunding(dependencies: Dependencies): Pick<CardsService, 'getPayment' | 'paymentsOf' | 'refund'> {
  const { checkouts, refunds, payments, audit, newId, unitOfWork } = dependencies;

  async function shown(all: readonly Checkout[]): Promise<CardPayment[]> {
    const paid = all.filter(({ state }) => state === 'paid');
    const made = paid.length > 0 ? await refunds.ofCheckouts(paid.map(({ id }) => id)) : [];
    return paid.map(({ id, billId, amount, currency, version }) => {
      const own = made.filter(({ checkoutId }) => checkoutId === id);
      const refundable = Math.max(0, amount - totalOf(own, 'starting', 'pending', 'succeeded'));
      return { id, billId, amount, currency, version, refundable, refunds: own };
    });
  }

  async function getPayment(id: Id): Promise<CardPayment> {
    const [payment] = await shown([await checkouts.get(id)]);
    if (!payment) throw new NotFound('card payment', id);
    return payment;
  }

  return {
    getPayment,
    paymentsOf: async (billId) => shown(await checkouts.ofBill(billId)),

    async refund(actorId, id, input) {
      const [{ amount: asked, version }, gateway] = [parse(newRefund, input), await getGateway(dependencies)];
      const refund = await unitOfWork(async () => {
        const checkout = await afresh(dependencies, await checkouts.get(id));
        const [{ billId, currency, refundable }, { amount }] = [await getPayment(id), asked];
        expectVersion(checkout, version);
        if (asked.currency !== currency)
          throw new RuleViolation('bill.otherCurrency', { field: 'amount', params: { currency } });
        const ofBill = await refunds.ofCheckouts((await checkouts.ofBill(billId)).map((each) => each.id));
        const held = (await payments.get(billId)).paid - totalOf(ofBill, 'starting', 'pending');
        if (amount > Math.min(refundable, held)) throw new RuleViolation('bill.moreThanPaid', { field: 'amount' });
        await checkouts.update(checkout);
        await audit.record({ actorId, action: 'bill.cardRefundAsked', subjectId: billId });
        return refunds.insert({ id: newId(), checkoutId: id, amount, state: 'starting', vendorId: null, version: 1 });
      });
      await finishRefund(dependencies, gateway, refund).catch((error: unknown) => {
        if (!(error instanceof RuleViolation && error.code === 'card.noAnswer')) throw error;
      });
      return getPayment(id);
    },
  };
}
