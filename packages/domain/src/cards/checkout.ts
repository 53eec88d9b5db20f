import type { Id, Instant, Money, Versioned } from '../kernel/index.ts';

export const checkoutStates = ['starting', 'open', 'processing', 'paid', 'closed'] as const;

/** One attempt to pay a bill on the vendor's page. It is saved before the vendor is asked, with all that is sent. */
export interface Checkout extends Money, Versioned {
  /** Also the key under which the vendor answers a repeated request as it did the first. */
  readonly id: Id;
  readonly billId: Id;
  readonly label: string;
  readonly returnUrl: string;
  readonly expiresAt: Instant;
  readonly state: (typeof checkoutStates)[number];
  readonly sessionId: string | null;
  readonly url: string | null;
  /** The vendor's id for the money, which refunds name. */
  readonly paymentId: string | null;
}

/** What the vendor says of a checkout. */
export interface Session extends Money {
  readonly sessionId: string;
  readonly state: Exclude<Checkout['state'], 'starting'>;
  readonly url: string | null;
  readonly paymentId: string | null;
}

export const liveStates: readonly Checkout['state'][] = ['starting', 'open', 'processing'];

const progress = { starting: 0, open: 1, processing: 2, closed: 3, paid: 4 } as const;

/** Answers may arrive in any order, so one that is no further on changes nothing. The first always counts. */
export function follow(checkout: Checkout, session: Session): Checkout {
  const isNews = checkout.sessionId === null || progress[session.state] > progress[checkout.state];
  return isNews ? { ...checkout, ...session } : checkout;
}
