import type { Gateway, Vendor } from '@guildhall/application/cards';
import type { RefundReport } from '@guildhall/domain/cards';
import { type Instant, RuleViolation } from '@guildhall/domain/kernel';
import type Stripe from 'stripe';
import { takes, toStripe } from './stripe-amounts.ts';
import { idOf, readLostDispute, readRefund, readSession } from './stripe-readings.ts';

/** Loaded on first use, since it is large and most sites never need it. */
const library = async (): Promise<typeof Stripe> => (await import('stripe')).default;

const secondsOf = (instant: Instant): number => Math.floor(Date.parse(instant) / 1000);
const statusOf = (error: unknown): number => (error as Stripe.errors.StripeError).statusCode ?? 0;

/** Only a refusal of the request itself says that nothing was done, and never will be under that key. */
function explain(error: unknown): never {
  if ([400, 402, 404].includes(statusOf(error)))
    throw new RuleViolation('card.refused', { params: { reason: (error as Error).message.slice(0, 300) } });
  throw new RuleViolation('card.noAnswer', { params: { status: String(statusOf(error)) } });
}

function gatewayTo(stripe: Stripe): Gateway {
  const { sessions } = stripe.checkout;

  async function listRefunds(filter: Stripe.RefundListParams & Stripe.DisputeListParams): Promise<RefundReport[]> {
    const reports: RefundReport[] = [];
    for await (const refund of stripe.refunds.list({ ...filter, limit: 100 })) reports.push(readRefund(refund));
    for await (const dispute of stripe.disputes.list({ ...filter, limit: 100 }))
      if (dispute.status === 'lost') reports.push(readLostDispute(dispute));
    return reports;
  }

  return {
    startSession({ id, label, returnUrl, expiresAt, ...money }) {
      const price = {
        currency: money.currency.toLowerCase(),
        unit_amount: toStripe(money),
        product_data: { name: label },
      };
      return sessions
        .create(
          {
            mode: 'payment',
            allowed_payment_method_types: ['card'],
            line_items: [{ quantity: 1, price_data: price }],
            client_reference_id: id,
            success_url: returnUrl,
            cancel_url: returnUrl,
            expires_at: secondsOf(expiresAt),
          },
          { idempotencyKey: id },
        )
        .then(readSession, explain);
    },

    session: (id) =>
      sessions
        .retrieve(id, { expand: ['payment_intent'] })
        .then(readSession, (error: unknown) => (statusOf(error) === 404 ? undefined : explain(error))),

    async expire(id) {
      await sessions.expire(id).catch((error: unknown) => [400, 404].includes(statusOf(error)) || explain(error));
    },

    refund: ({ id, amount }, { paymentId, currency }) =>
      stripe.refunds
        .create(
          { payment_intent: String(paymentId), amount: toStripe({ amount, currency }), metadata: { refund: id } },
          { idempotencyKey: id },
        )
        .then(readRefund, explain),

    refunds: (which) =>
      listRefunds(
        'since' in which ? { created: { gte: secondsOf(which.since) } } : { payment_intent: which.paymentId },
      ).catch(
        // As for a payment to an account that the site had before.
        (error: unknown) => ([400, 404].includes(statusOf(error)) && 'paymentId' in which ? [] : explain(error)),
      ),
  };
}

/** `url` stands in for Stripe's own address. */
export function stripeVendor(url: string | undefined): Vendor {
  const { hostname: host, port, protocol } = new URL(url ?? 'https://api.stripe.com');
  const address =
    protocol === 'http:' ? { host, port: port || 80, protocol: 'http' as const } : { host, port: port || 443 };
  return {
    takes,
    open: async (key) => gatewayTo(new (await library())(key, { ...address, timeout: 15_000, telemetry: false })),

    async readWebhook({ text, signature }, secret, now) {
      const { webhooks } = await library();
      const event = await webhooks
        .constructEventAsync(text, signature, secret, undefined, undefined, Date.parse(now))
        .catch(() => undefined);
      if (!event) return undefined;
      const subject = event.data.object;
      if (!('object' in subject)) return {};
      if (subject.object === 'checkout.session') return { sessionId: subject.id };
      const isReturn = subject.object === 'refund' || subject.object === 'dispute';
      return isReturn ? { paymentId: idOf(subject.payment_intent) ?? undefined } : {};
    },
  };
}
