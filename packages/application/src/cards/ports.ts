import type { Checkout, Refund, RefundReport, Session } from '@guildhall/domain/cards';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Repository, Vault } from '../kernel/index.ts';

/** Each throws the rule violation `card.refused` if the vendor says no, and `card.noAnswer` if the outcome is unknown. */
export interface Gateway {
  startSession(checkout: Checkout): Promise<Session>;
  /** Undefined if this account has no such session. */
  session(sessionId: string): Promise<Session | undefined>;
  /** Does nothing to one that is no longer open. */
  expire(sessionId: string): Promise<void>;
  refund(refund: Refund, checkout: Checkout): Promise<RefundReport>;
  /** With the disputes that were lost. */
  refunds(which: { readonly paymentId: string } | { readonly since: Instant }): Promise<readonly RefundReport[]>;
}

export interface Vendor {
  open(secretKey: string): Promise<Gateway>;
  takes(currency: string): boolean;
  /** What a webhook is about, or undefined if its signature is wrong or old. */
  readWebhook(
    webhook: { readonly text: string; readonly signature: string },
    signingSecret: string,
    now: Instant,
  ): Promise<{ readonly sessionId?: string; readonly paymentId?: string } | undefined>;
}

export interface SealedKeys {
  readonly id: string;
  readonly secretKey: string;
  readonly signingSecret: string | null;
}

export interface CheckoutRepository extends Pick<Repository<Checkout>, 'get' | 'insert' | 'update'> {
  ofBill(billId: Id): Promise<readonly Checkout[]>;
  live(): Promise<readonly Checkout[]>;
  ofSession(sessionId: string): Promise<readonly Checkout[]>;
  ofPayments(paymentIds: readonly string[]): Promise<readonly Checkout[]>;
}

export interface RefundRepository extends Pick<Repository<Refund>, 'get' | 'insert' | 'update'> {
  ofCheckouts(checkoutIds: readonly Id[]): Promise<readonly Refund[]>;
  unfinished(): Promise<readonly Refund[]>;
}

export interface CardsPorts {
  readonly keys: Pick<Repository<SealedKeys, string>, 'find' | 'upsert' | 'purge'>;
  readonly checkouts: CheckoutRepository;
  readonly refunds: RefundRepository;
  readonly vendor: Vendor;
  readonly vault: Vault;
}
