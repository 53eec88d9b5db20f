import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';

// A stand-in for Stripe on loopback. The SDK's types are made from Stripe's published schemas, and hold the names and
// values of all that this takes and gives.

type Session = Pick<
  Stripe.Checkout.Session,
  'id' | 'object' | 'status' | 'payment_status' | 'amount_total' | 'currency' | 'url' | 'expires_at' | 'success_url'
> & { payment_intent: Pick<Stripe.PaymentIntent, 'id' | 'object' | 'status'> | null };
type Common = 'id' | 'object' | 'amount' | 'currency' | 'status' | 'payment_intent' | 'created' | 'metadata';
type Refund = Pick<Stripe.Refund, Common>;
type Dispute = Pick<Stripe.Dispute, Common>;
type Answer = readonly [status: number, body: object];

const taken: Readonly<Record<string, readonly string[]>> = {
  '/v1/checkout/sessions': [
    'mode',
    'allowed_payment_method_types',
    'line_items',
    'client_reference_id',
    'success_url',
    'cancel_url',
    'expires_at',
  ] satisfies (keyof Stripe.Checkout.SessionCreateParams)[],
  '/v1/refunds': ['payment_intent', 'amount', 'metadata'] satisfies (keyof Stripe.RefundCreateParams)[],
};

export const stripeKeys = { secretKey: 'sk_test_sample', signingSecret: 'whsec_sample' };

const refusal = (status: number, message: string, type = 'invalid_request_error'): Answer => [
  status,
  { error: { type, message } },
];

export async function startStripe(now: () => string = () => new Date().toISOString()) {
  const seconds = (): number => Math.floor(Date.parse(now()) / 1000);
  const sessions: Session[] = [];
  const refunds: Refund[] = [];
  const disputes: Dispute[] = [];
  const events: string[] = [];
  const replies = new Map<string, { sent: string; answer: Answer }>();
  /** `before` and `after` are around the work of a request. Either may wait, and throwing drops the connection. */
  const habits = {
    refundStatus: 'succeeded',
    before: async (_route: string): Promise<void> => {},
    after: async (_route: string): Promise<void> => {},
  };

  const shown = (session: Session, expanded = false): object =>
    expanded ? session : { ...session, payment_intent: session.payment_intent?.id ?? null };

  function announce(type: Stripe.Event['type'], object: object): void {
    const event = { id: `evt_${events.length}`, object: 'event', type, created: seconds(), data: { object } };
    events.push(JSON.stringify(event, null, 2));
  }

  function expire(session: Session): Answer {
    if (session.status !== 'open') return refusal(400, 'Only open sessions can be expired.');
    announce('checkout.session.expired', shown(Object.assign(session, { status: 'expired', url: null })));
    return [200, shown(session)];
  }

  function createSession(form: URLSearchParams): Answer {
    const [price, expires_at] = ['line_items[0][price_data]', Number(form.get('expires_at'))];
    const amount_total = Number(form.get(`${price}[unit_amount]`)) * Number(form.get('line_items[0][quantity]'));
    if (!(amount_total >= 50)) return refusal(400, 'The total amount must be at least 50.');
    if (!(expires_at >= seconds() + 1800)) return refusal(400, 'expires_at must be at least 30 minutes away.');
    const id = `cs_test_${sessions.length}`;
    const session: Session = {
      id,
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      amount_total,
      currency: form.get(`${price}[currency]`),
      url: `https://checkout.invalid/${id}`,
      success_url: form.get('success_url'),
      expires_at,
      payment_intent: null,
    };
    sessions.push(session);
    return [200, shown(session)];
  }

  function refund(payment_intent: string, amount: number, metadata: Stripe.Metadata = {}): Answer {
    const paid = sessions.find((each) => each.payment_intent?.id === payment_intent && each.payment_status === 'paid');
    const earlier = refunds.filter((each) => each.payment_intent === payment_intent && each.status !== 'failed');
    if (!paid || earlier.reduce((sum, each) => sum + each.amount, amount) > Number(paid.amount_total))
      return refusal(400, 'The refund is greater than what is left of the charge.');
    const facts = { amount, payment_intent, metadata, currency: String(paid.currency), created: seconds() };
    const made: Refund = { ...facts, id: `re_${refunds.length}`, object: 'refund', status: habits.refundStatus };
    refunds.push(made);
    announce('refund.created', made);
    return [200, made];
  }

  /** Newest first, and two to a page so that paging is needed. */
  function list(all: readonly (Refund | Dispute)[], query: URLSearchParams): Answer {
    const matching = all
      .filter((each) => (query.get('payment_intent') ?? each.payment_intent) === each.payment_intent)
      .filter(({ created }) => created >= Number(query.get('created[gte]')))
      .reverse();
    const rest = matching.slice(matching.findIndex(({ id }) => id === query.get('starting_after')) + 1);
    return [200, { object: 'list', data: rest.slice(0, 2), has_more: rest.length > 2 }];
  }

  function perform(method: string, { pathname: path, searchParams: query }: URL, form: URLSearchParams): Answer {
    for (const each of sessions) if (each.expires_at <= seconds()) expire(each);
    const unknown = [...form.keys()].find((name) => !taken[path]?.includes(name.replace(/\[.*/, '')));
    if (unknown) return refusal(400, `Received unknown parameter: ${unknown}`);
    if (path === '/v1/checkout/sessions') return createSession(form);
    if (path === '/v1/disputes') return list(disputes, query);
    if (path === '/v1/refunds' && method === 'GET') return list(refunds, query);
    if (path === '/v1/refunds')
      return refund(String(form.get('payment_intent')), Number(form.get('amount')), {
        refund: String(form.get('metadata[refund]')),
      });
    const session = sessions.find(({ id }) => id === path.split('/')[4]);
    if (!session) return refusal(404, 'No such checkout.session.');
    return path.endsWith('/expire')
      ? expire(session)
      : [200, shown(session, query.get('expand[0]') === 'payment_intent')];
  }

  async function answerTo(request: IncomingMessage): Promise<Answer> {
    const [url, sent] = [new URL(String(request.url), 'http://127.0.0.1'), await text(request)];
    const [route, key] = [`${request.method} ${url.pathname}`, String(request.headers['idempotency-key'] ?? '')];
    if (request.headers.authorization !== `Bearer ${stripeKeys.secretKey}`) return refusal(401, 'Invalid API key.');
    await habits.before(route);
    const earlier = replies.get(key);
    if (earlier && earlier.sent !== sent) return refusal(400, 'This key had other parameters.', 'idempotency_error');
    const answer = earlier?.answer ?? structuredClone(perform(String(request.method), url, new URLSearchParams(sent)));
    if (key) replies.set(key, { sent, answer });
    await habits.after(route);
    return answer;
  }

  const server = createServer((request, response) => {
    answerTo(request).then(
      ([status, body]) => response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
      () => response.destroy(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sessions,
    refunds,
    /** The webhooks so far. None is sent, so a test may deliver each in any order, often or never. */
    events,
    habits,
    refund,
    forgetKeys: () => replies.clear(),
    sign: (payload: string, secret = stripeKeys.signingSecret) =>
      Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp: seconds() }),

    /** What a payer does on the page at that address, and then what their bank decides. Gives the payment's id. */
    pay(url: string, status: Stripe.PaymentIntent['status'] = 'succeeded'): string {
      const session = sessions.find(({ id }) => url.endsWith(`/${id}`));
      if (!session || session.status === 'expired' || session.payment_status === 'paid')
        throw new Error(`${url} cannot be paid`);
      const later =
        status === 'succeeded' ? 'checkout.session.async_payment_succeeded' : 'checkout.session.async_payment_failed';
      const type = session.status === 'open' ? 'checkout.session.completed' : later;
      session.payment_intent = { id: session.id.replace('cs', 'pi'), object: 'payment_intent', status };
      session.payment_status = status === 'succeeded' ? 'paid' : 'unpaid';
      announce(type, shown(Object.assign(session, { status: 'complete', url: null })));
      return session.payment_intent.id;
    },

    decideRefund(decided: Refund, status: 'succeeded' | 'failed'): void {
      announce(status === 'failed' ? 'refund.failed' : 'refund.updated', Object.assign(decided, { status }));
    },

    closeDispute(payment_intent: string, amount: number, status: Dispute['status']): void {
      const facts = { payment_intent, amount, status, currency: 'eur', created: seconds(), metadata: {} };
      const dispute: Dispute = { ...facts, id: `dp_${disputes.length}`, object: 'dispute' };
      disputes.push(dispute);
      announce('charge.dispute.closed', dispute);
    },

    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
