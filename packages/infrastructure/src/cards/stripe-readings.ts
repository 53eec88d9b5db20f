import type { RefundReport, Session } from '@guildhall/domain/cards';
import type Stripe from 'stripe';
import { fromStripe } from './stripe-amounts.ts';

export const idOf = (reference: string | { readonly id: string } | null): string | null =>
  typeof reference === 'string' ? reference : (reference?.id ?? null);

function stateOf({ status, payment_status, payment_intent: intent }: Stripe.Checkout.Session): Session['state'] {
  if (payment_status === 'paid') return 'paid';
  if (status !== 'complete') return status === 'expired' ? 'closed' : 'open';
  // A session stays complete and unpaid when a delayed payment fails. Only its intent tells.
  const hasFailed =
    typeof intent === 'object' && ['canceled', 'requires_payment_method'].includes(String(intent?.status));
  return hasFailed ? 'closed' : 'processing';
}

export const readSession = (session: Stripe.Checkout.Session): Session => ({
  ...fromStripe(session.amount_total ?? 0, session.currency ?? ''),
  sessionId: session.id,
  state: stateOf(session),
  url: session.url,
  paymentId: idOf(session.payment_intent),
});

const refundStates: Readonly<Record<string, RefundReport['state']>> = {
  succeeded: 'succeeded',
  failed: 'failed',
  canceled: 'failed',
};

export const readRefund = ({
  id,
  amount,
  currency,
  status,
  metadata,
  payment_intent,
}: Stripe.Refund): RefundReport => ({
  vendorId: id,
  refundId: metadata?.refund ?? null,
  paymentId: idOf(payment_intent) ?? '',
  amount: fromStripe(amount, currency).amount,
  state: refundStates[status ?? ''] ?? 'pending',
});

export const readLostDispute = ({ id, amount, currency, payment_intent }: Stripe.Dispute): RefundReport => ({
  vendorId: id,
  refundId: null,
  paymentId: idOf(payment_intent) ?? '',
  amount: fromStripe(amount, currency).amount,
  state: 'succeeded',
});
