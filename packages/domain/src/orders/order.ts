import {
  type Id,
  type Instant,
  type Money,
  type PartialAddress,
  RuleViolation,
  sum,
  type Versioned,
} from '../kernel/index.ts';

export const orderStates = ['placed', 'paid', 'fulfilled', 'cancelled'] as const;
export const paymentMethods = ['cash', 'transfer', 'card'] as const;

/** A product as it was sold. Nothing that later happens in the catalog changes it. */
export interface Line {
  readonly productId: Id;
  readonly code: string;
  readonly name: string;
  readonly quantity: number;
  readonly unitPrice: Money;
  readonly total: Money;
  /** False if the product's stock was not being counted, so that cancelling has nothing to return. */
  readonly fromStock: boolean;
  /** The percentage of tax that the price includes. */
  readonly taxRate?: number | null;
}

/** Whom an order is for: a person or a client. */
export interface Customer {
  readonly personId: Id | null;
  readonly clientId: Id | null;
  readonly recipient: string | null;
  readonly address: PartialAddress | null;
  readonly note: string | null;
}

export interface Order extends Customer, Versioned {
  readonly id: Id;
  readonly number: number;
  readonly lines: readonly Line[];
  readonly total: Money;
  readonly state: (typeof orderStates)[number];
  readonly paymentMethod: (typeof paymentMethods)[number] | null;
  readonly paymentReference: string | null;
  readonly placedAt: Instant;
  readonly paidAt: Instant | null;
  readonly fulfilledAt: Instant | null;
  readonly cancelledAt: Instant | null;
}

export function place(
  fields: Customer & Pick<Order, 'id' | 'number' | 'lines'>,
  currency: string,
  now: Instant,
): Order {
  const totals = fields.lines.map(({ total }) => total);
  return {
    ...fields,
    total: sum(totals, currency),
    state: 'placed',
    paymentMethod: null,
    paymentReference: null,
    placedAt: now,
    paidAt: null,
    fulfilledAt: null,
    cancelledAt: null,
    version: 1,
  };
}

function expectState({ state }: Order, ...allowed: readonly Order['state'][]): void {
  if (!allowed.includes(state)) throw new RuleViolation(`order.refusedWhen.${state}`);
}

export function pay(order: Order, payment: Pick<Order, 'paymentMethod' | 'paymentReference'>, now: Instant): Order {
  expectState(order, 'placed');
  return { ...order, ...payment, state: 'paid', paidAt: now };
}

/** For a payment that was undone, or given back. */
export function unpay(order: Order): Order {
  expectState(order, 'paid');
  return { ...order, state: 'placed', paymentMethod: null, paymentReference: null, paidAt: null };
}

export function fulfil(order: Order, now: Instant): Order {
  expectState(order, 'paid');
  return { ...order, state: 'fulfilled', fulfilledAt: now };
}

export function cancel(order: Order, now: Instant): Order {
  expectState(order, 'placed', 'paid');
  return { ...order, state: 'cancelled', cancelledAt: now };
}

/** The buyer's own cancelling, which ends once there is money to give back. */
export function withdraw(order: Order, now: Instant): Order {
  expectState(order, 'placed');
  return cancel(order, now);
}

/** The amounts stay, for the accounts. */
export function anonymise(order: Order): Order {
  return { ...order, recipient: null, address: null, note: null, paymentReference: null };
}
