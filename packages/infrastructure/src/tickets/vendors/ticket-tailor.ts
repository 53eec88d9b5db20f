import { createHmac } from 'node:crypto';
import type { Gateway, ReportedOrder, Vendor } from '@guildhall/application/tickets';
import { decimalsOf } from '@guildhall/domain/kernel';
import { type Account, type Discount, VendorFault } from '@guildhall/domain/tickets';
import { z } from 'zod';
import { retrying } from '../../kernel/index.ts';
import { calling, type Line, readJson, retryOptions, unlessMissing } from './http.ts';
import * as tailor from './ticket-tailor-readings.ts';
import { isSame } from './values.ts';

const ordersAtOnce = 200;

/** Reports differ on how a discount is tied to ticket types, and the wrong way succeeds with none. */
const scopings: readonly ((id: string) => [string, string])[] = [
  (id) => ['ticket_types[]', id],
  (id) => [`ticket_type_id[${id}]`, '1'],
];

function gateway({ url, vendorEvent }: Account, key: string, currency: string, line: Line): Gateway {
  const call = calling(`${url}/v1/`, `Basic ${Buffer.from(key).toString('base64')}`, line);

  /** There are no idempotency keys, so each attempt first looks for what an earlier one made. */
  async function makeCode(code: string, terms: [string, string][], types: readonly string[]): Promise<void> {
    async function keptIfScoped({ id, ticket_types: given }: z.output<typeof tailor.discount>): Promise<boolean> {
      if (given?.toSorted().join() === types.toSorted().join()) return true;
      await call(`discounts/${id}`, z.unknown(), { method: 'DELETE' });
      return false;
    }
    const earlier = (await call(`discounts?code=${code}`, tailor.pageOf(tailor.discount))).body.data.find(
      (each) => each.code === code,
    );
    if (earlier && (await keptIfScoped(earlier))) return;
    for (const scoping of scopings) {
      const body = new URLSearchParams([['name', code], ['code', code], ...terms, ...types.map(scoping)]);
      if (await keptIfScoped((await call('discounts', tailor.discount, { method: 'POST', body })).body)) return;
    }
    throw new VendorFault('unscoped');
  }

  const patient = retrying({ call, makeCode }, retryOptions(line));

  async function all<Row extends { id: string }>(
    path: string,
    filter: Record<string, string>,
    row: z.ZodType<Row>,
  ): Promise<Row[]> {
    const [schema, found] = [tailor.pageOf(row), new Map<string, Row>()];
    for (let after: string | undefined; ; ) {
      const query = new URLSearchParams({ ...filter, limit: '100', ...(after && { starting_after: after }) });
      const { data, links } = (await patient.call(`${path}?${query}`, schema)).body;
      const isNew = data.some(({ id }) => !found.has(id));
      // More was promised, and none came.
      if (!isNew && (after || links.next)) throw new VendorFault('incomplete');
      for (const each of data) found.set(each.id, each);
      if (!links.next) return [...found.values()];
      after = data.at(-1)?.id;
    }
  }

  async function oneOrder(id: string): Promise<ReportedOrder[]> {
    const order = (await patient.call(`orders/${id}`, tailor.order).catch(unlessMissing))?.body;
    if (order?.event_summary.id !== vendorEvent) return [];
    return [tailor.reported(order, await all('issued_tickets', { order_id: id }, tailor.ticket), currency)];
  }

  /** Tickets first, so that each one's order is already there to be listed. */
  async function everyOrder(): Promise<ReportedOrder[]> {
    const tickets = await all('issued_tickets', { event_id: vendorEvent }, tailor.ticket);
    const orders = await all('orders', { event_id: vendorEvent }, tailor.order);
    const byOrder = new Map<string, tailor.Ticket[]>(orders.map(({ id }) => [id, []]));
    for (const ticket of tickets)
      if (ticket.order_id && !byOrder.get(ticket.order_id)?.push(ticket)) throw new VendorFault('incomplete');
    if (tickets.length === 0 && orders.some(({ status }) => status === 'completed'))
      throw new VendorFault('incomplete');
    return [
      ...orders.map((order) => tailor.reported(order, byOrder.get(order.id) ?? [], currency)),
      ...tickets.filter(({ order_id }) => !order_id).map(tailor.reportedAlone),
    ];
  }

  async function describe(): ReturnType<Gateway['describe']> {
    const { name, ticket_types, currency } = (await patient.call(`events/${vendorEvent}`, tailor.event)).body;
    return {
      name: name ?? vendorEvent,
      currency,
      ticketTypes: ticket_types.map(({ id, name }) => ({ id, name: name ?? id })),
    };
  }

  function termsOf({ percent, amount, validUntil }: Discount): [string, string][] {
    // Its amounts are in hundredths, except in the currencies that truly have none.
    const places = ['JPY', 'KRW', 'CLP', 'VND'].includes(currency) ? 0 : 2;
    const price = Math.round((amount ?? 0) * 10 ** (places - decimalsOf(currency)));
    return Object.entries({
      max_redemptions: '1',
      ...(percent
        ? { type: 'percentage', price_percent: String(percent) }
        : { type: 'fixed_amount', price: String(price) }),
      ...(validUntil && { expires: String(Math.floor(Date.parse(validUntil) / 1000)) }),
    }) as [string, string][];
  }

  return {
    describe,

    // It can list what is new and not what has changed, so it has no cursor: all but a webhook's run read everything.
    async *read({ hinted }) {
      for (const id of hinted ?? []) yield { orders: await oneOrder(id), usedCodes: [] };
      if (hinted) return;
      const orders = await everyOrder();
      for (let start = 0; start < orders.length; start += ordersAtOnce)
        yield { orders: orders.slice(start, start + ordersAtOnce), usedCodes: [] };
      const discounts = await all('discounts', {}, tailor.discount);
      yield {
        orders: [],
        usedCodes: discounts.flatMap(({ code, times_redeemed }) => (times_redeemed > 0 && code) || []),
      };
    },

    async makeCodes(codes, discount) {
      const types = discount.ticketType ? [discount.ticketType] : (await describe()).ticketTypes.map(({ id }) => id);
      if (types.length === 0) throw new VendorFault('unscoped');
      for (const code of codes) await patient.makeCode(code, termsOf(discount), types);
    },
  };
}

export const vendor = (line: Line): Vendor => ({
  open: (account, key, currency) => gateway(account, key, currency, line),

  readWebhook({ text, proof }, { vendorEvent, secret, now }) {
    const [, seconds, signature = ''] = /^t=(\d{1,12}), ?v1=([0-9a-f]+)$/.exec(proof) ?? [];
    const isRecent = Math.abs(Date.parse(now) / 1000 - Number(seconds)) <= 5 * 60;
    if (!isRecent || !isSame(signature, createHmac('sha256', secret).update(`${seconds}${text}`).digest('hex')))
      return undefined;
    const { id, order_id, event_id, event_summary } = readJson(tailor.webhook, text)?.payload ?? {};
    const orderId = id?.startsWith('or_') ? id : order_id;
    return orderId && (event_id ?? event_summary?.id ?? vendorEvent) === vendorEvent ? [orderId] : [];
  },
});
