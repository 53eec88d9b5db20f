import { test } from 'vitest';
import { cancel, fulfil, pay, place, withdraw } from '../src/orders/index.ts';
import { expectMachine, now } from './machine.ts';

const euros = (amount) => ({ amount, currency: 'EUR' });
const placed = place({ id: 'a', number: 1, lines: [{ total: euros(250) }, { total: euros(100) }] }, 'EUR', now);

test('an order is fulfilled only once paid, ends only once, and keeps its total', () => {
  expectMachine({
    start: placed,
    moves: {
      pay: (order) => pay(order, { paymentMethod: 'cash', paymentReference: null }, now),
      fulfil: (order) => fulfil(order, now),
      cancel: (order) => cancel(order, now),
      withdraw: (order) => withdraw(order, now),
    },
    table: {
      placed: { pay: 'paid', cancel: 'cancelled', withdraw: 'cancelled' },
      paid: { fulfil: 'fulfilled', cancel: 'cancelled' },
      fulfilled: {},
      cancelled: {},
    },
    holds: ({ total, paidAt, fulfilledAt, cancelledAt }) =>
      total.amount === 350 && !(fulfilledAt && (cancelledAt || !paidAt)),
  });
});
