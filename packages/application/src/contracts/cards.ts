import { refundStates } from '@guildhall/domain/cards';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field } from '../kernel/index.ts';

const secret = (start: RegExp, code: string) =>
  field.line(300).refine((text) => start.test(text) && /^[!-~]+$/.test(text), code);

export const vendorKeys = z.strictObject({
  secretKey: secret(/^[sr]k_(test|live)_./, 'card.badSecretKey'),
  signingSecret: secret(/^whsec_./, 'card.badSigningSecret')
    .nullish()
    .describe('Of the webhook. Without it, payments are found by polling alone.'),
});

export const vendor = z.object({
  mode: z.enum(['off', 'test', 'live', 'unreadable']).describe("Unreadable if the site's secret key has changed."),
  takesWebhooks: z.boolean(),
});

export const cardPayment = z.object({
  id: field.id,
  billId: field.id,
  amount: z.int(),
  currency: z.string(),
  refundable: z.int().describe('What has not been refunded, nor is on its way back.'),
  refunds: z.array(z.object({ amount: z.int(), state: z.enum(refundStates) })).readonly(),
  version: field.version,
});
export type CardPayment = z.output<typeof cardPayment>;

export const newRefund = z.strictObject({
  amount: field.money.refine(({ amount }) => amount > 0, 'entry.notZero'),
  version: field.version.describe(
    "The payment's. A refund raises it, so a request that is repeated refunds nothing more.",
  ),
});

/** Those that talk to the vendor commit before and after they do, so call them outside a unit of work. */
export interface CardsService {
  vendor(): Promise<z.output<typeof vendor>>;
  connect(actorId: ActorId, input: z.input<typeof vendorKeys>): Promise<void>;
  /** First ends the payments that are under way, if the vendor answers. */
  disconnect(actorId: ActorId): Promise<void>;
  /** Whether cards are on, and can be charged in the currency. */
  takes(currency: string): Promise<boolean>;

  /** The address of the vendor's page for what a bill still owes. Asking again gives the same one while it is open. */
  start(billId: Id, page: { readonly label: string; readonly returnUrl: string }): Promise<string>;
  /** Asks the vendor about the bill's payments that are under way, and books those that are done. */
  check(billId: Id): Promise<void>;
  /** Refuses a webhook that is not signed. It takes no more from one than what to ask the vendor about. */
  receive(text: string, signature: string): Promise<void>;
  /** Finds what webhooks have missed, and sends the refunds that got no answer. */
  poll(): Promise<void>;

  getPayment(id: Id): Promise<CardPayment>;
  paymentsOf(billId: Id): Promise<readonly CardPayment[]>;
  /** It is booked once the vendor says that it has succeeded. Without an answer, it is sent again by `poll`. */
  refund(actorId: ActorId, paymentId: Id, input: z.input<typeof newRefund>): Promise<CardPayment>;
}
