import { referenceOf } from '@guildhall/domain/payments';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { camt, euros, givenBill, importFile } from '../payments/given.ts';
import { connect, deliver, start, test } from './given.ts';

const total = 5000;
const sum = (amounts) => amounts.reduce((all, amount) => all + amount, 0);
const refusals = [
  'bill.moreThanPaid',
  'entry.alreadyReversed',
  'entry.notReversible',
  'card.nothingOwed',
  'card.refused',
  'error.staleVersion',
];

/** Two bills, and what can happen to them. `byHand`, `lines` and the vendor know what has really moved. */
async function createWorld(app, stripe, person) {
  const bills = [await givenBill(app, person, total), await givenBill(app, person, total)];
  const [byHand, lines, firstEvent] = [[], [], stripe.events.length];
  const sessionsOf = (bill) => stripe.sessions.filter(({ success_url }) => success_url.endsWith(bill.id));
  const paidAt = (bill) => sessionsOf(bill).filter(({ payment_status }) => payment_status === 'paid');
  const refundsOf = (bill) =>
    stripe.refunds.filter((each) =>
      paidAt(bill).some(({ payment_intent }) => payment_intent.id === each.payment_intent),
    );
  const record = (method) => async (bill, amount) =>
    byHand.push(await app.payments[method](null, bill.id, { amount: euros(amount), method: 'cash' }));

  const moves = {
    cash: record('recordPayment'),
    cashBack: record('recordRefund'),
    async reverse(_bill, _amount, pick) {
      if (pick(byHand)) byHand.push(await app.payments.reverse(null, pick(byHand).id, { reason: 'A mistake' }));
    },
    async transfer(bill, amount) {
      lines.push({ bill, amount, text: referenceOf(bill.number) });
      await importFile(app, camt(lines));
    },
    statementAgain: () => importFile(app, camt(lines)),
    async card(bill) {
      const url = await start(app, bill);
      if (sessionsOf(bill).some((each) => each.url === url)) stripe.pay(url);
    },
    async cardBack(bill, amount, pick) {
      const payment = pick(await app.cards.paymentsOf(bill.id));
      if (payment) await app.cards.refund(null, payment.id, { amount: euros(amount), version: payment.version });
    },
    dashboardRefund: (bill, amount, pick) =>
      pick(paidAt(bill)) && stripe.refund(pick(paidAt(bill)).payment_intent.id, amount),
    refundFails: (bill, _amount, pick) => pick(refundsOf(bill)) && stripe.decideRefund(pick(refundsOf(bill)), 'failed'),
    webhookTwice: (_bill, _amount, pick) =>
      deliver(
        app,
        stripe,
        [1, 2].flatMap(() => pick(stripe.events.slice(firstEvent)) ?? []),
      ),
  };

  const moved = (bill) => ({
    cash: sum(byHand.filter(({ billId }) => billId === bill.id).map(({ amount }) => amount)),
    transfer: sum(lines.filter((line) => line.bill === bill).map(({ amount }) => amount)),
    card:
      sum(paidAt(bill).map(({ amount_total }) => amount_total)) -
      sum(refundsOf(bill).map(({ status, amount }) => (status === 'succeeded' ? amount : 0))),
  });
  return { bills, moves, moved };
}

const step = fc.record({
  move: fc.constantFrom(
    ...['cash', 'cashBack', 'reverse', 'transfer', 'statementAgain', 'dashboardRefund', 'refundFails'],
    ...['card', 'cardBack', 'webhookTwice'].flatMap((often) => [often, often]),
  ),
  bill: fc.nat(1),
  amount: fc.constantFrom(500, 1000, 2500, total),
  choice: fc.nat(99),
});

test('whatever happens, and together, each balance is the sum of its entries and of what really moved', {
  timeout: 120_000,
}, async ({ app, given, stripe }) => {
  const [person] = await Promise.all([given.person(), connect(app)]);
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 12 });

  await fc.assert(
    fc.asyncProperty(rounds, async (history) => {
      const { bills, moves, moved } = await createWorld(app, stripe, person);
      async function entriesOf({ id }) {
        const entries = await app.payments.entriesOf(id);
        expect((await app.payments.get(id)).paid).toBe(sum(entries.map(({ amount }) => amount)));
        return entries;
      }

      for (const steps of history) {
        const outcomes = await Promise.allSettled(
          steps.map(async ({ move, bill, amount, choice }) =>
            moves[move](bills[bill], amount, (all) => all[choice % all.length]),
          ),
        );
        expect(outcomes.filter(({ reason }) => reason && !refusals.includes(reason.code))).toEqual([]);
        await Promise.all(bills.map(entriesOf));
      }

      await app.cards.poll();
      for (const { id, billId } of (await app.payments.listTransfers({ state: 'undecided', limit: 100 })).rows)
        await app.payments.assignTransfer(null, id, { billId });
      for (const bill of bills) {
        const entries = await entriesOf(bill);
        const by = (wanted) => sum(entries.map(({ method, amount }) => (method === wanted ? amount : 0)));
        expect({ cash: by('cash'), transfer: by('transfer'), card: by('card') }).toEqual(moved(bill));
      }
    }),
    { seed: 20_300_301, numRuns: 15, endOnFailure: true },
  );

  const { rows } = await app.payments.ledger({ limit: 500 });
  expect(new Set(rows.map(({ method, movement }) => `${method} ${movement}`)).size, 'each kind of entry came up').toBe(
    7,
  );
});
