import type { Id, Versioned } from '../kernel/index.ts';

export const refundStates = ['starting', 'pending', 'succeeded', 'failed'] as const;

/** Money that goes back to a card: asked for here or at the vendor's, or taken by a lost dispute. */
export interface Refund extends Versioned {
  /** Also the key of the request, as a checkout's is. */
  readonly id: Id;
  readonly checkoutId: Id;
  readonly amount: number;
  readonly state: (typeof refundStates)[number];
  readonly vendorId: string | null;
}

/** What the vendor says of a refund. */
export interface RefundReport {
  readonly vendorId: string;
  /** Ours, if it was asked for here. */
  readonly refundId: string | null;
  readonly paymentId: string;
  readonly amount: number;
  readonly state: Exclude<Refund['state'], 'starting'>;
}

/** One that has succeeded can still fail, and never the other way round. */
export const isNewsOf = (refund: Refund, { state }: RefundReport): boolean =>
  refund.vendorId === null || refundStates.indexOf(state) > refundStates.indexOf(refund.state);

export const totalOf = (refunds: readonly Refund[], ...states: readonly Refund['state'][]): number =>
  refunds.reduce((sum, { state, amount }) => sum + (states.includes(state) ? amount : 0), 0);
