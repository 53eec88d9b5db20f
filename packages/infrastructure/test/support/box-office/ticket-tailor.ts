import { createHmac } from 'node:crypto';

const secondsOf = (instant) => Math.floor(Date.parse(instant) / 1000);
const signingSecret = 'a-signing-secret-of-the-fake';

export function ticketTailor(office) {
  office.scopedBy = /^ticket_types\[\]=(.*)/;

  function orderOf({ id, tickets, donation, ...order }) {
    const price = tickets.reduce((total, ticket) => total + ticket.price, 0);
    return {
      id: `or_${id}`,
      status: { paid: 'completed', pending: 'pending', cancelled: id % 2 ? 'canceled' : 'cancelled' }[order.state],
      buyer_details: { name: order.name, email: order.email },
      event_summary: { id: 'ev_1' },
      created_at: secondsOf(order.placedAt),
      currency: { code: office.currency.toLowerCase(), base_multiplier: 100 },
      total: price + donation,
      tax: Math.round(price / 11),
      refund_amount: order.refunded,
      line_items: [
        { type: 'ticket', total: price },
        { type: 'donation', total: donation },
      ],
    };
  }

  const ticketOf = ({ id, order, ticket }) => ({
    id: `it_${id}`,
    order_id: order.byHand ? null : `or_${order.id}`,
    description: 'Weekend',
    barcode: `barcode-${id}`,
    status: ticket.void ? 'voided' : 'valid',
    full_name: ticket.name,
    email: order.email,
    created_at: secondsOf(order.placedAt),
    checked_in: String(!!ticket.checkedIn),
  });

  const discountOf = ({ id, code, types }) => ({
    id: `di_${id}`,
    code,
    ticket_types: types,
    times_redeemed: office.orders.filter((order) => order.code === code && order.state === 'paid').length,
  });

  function paged(url, rows, shown) {
    const after = Number(url.searchParams.get('starting_after')?.slice(3) ?? Number.POSITIVE_INFINITY);
    const rest = rows.filter(({ id }) => id < after).sort((a, b) => b.id - a.id);
    const data = rest.slice(0, Math.min(100, Number(url.searchParams.get('limit') ?? 100))).map(shown);
    const next = rest.length > data.length ? `${url.pathname.slice(3)}?starting_after=${data.at(-1).id}` : null;
    return { body: { data, links: { next, previous: null } } };
  }

  function createDiscount(form) {
    const types = [...form].flatMap(([name, value]) => office.scopedBy.exec(`${name}=${value}`)?.[1] ?? []);
    office.codes.push({ id: office.nextId(), code: form.get('code'), types, terms: Object.fromEntries(form) });
    return { status: 201, body: discountOf(office.codes.at(-1)) };
  }

  return {
    account: { eventCode: 'ev_1', apiKey: office.key, signingSecret },
    nothing: { data: [], links: { next: null } },
    referenceOf: ({ id }) => `it_${id}`,
    webhook(order, secret = signingSecret) {
      const [seconds, text] = [
        secondsOf(office.now()),
        JSON.stringify({ event: 'ORDER.UPDATED', payload: orderOf(order) }),
      ];
      const signature = createHmac('sha256', secret).update(`${seconds}${text}`).digest('hex');
      return {
        path: 'ticket-tailor',
        text,
        headers: { 'tickettailor-webhook-signature': `t=${seconds},v1=${signature}` },
      };
    },

    answer({ method, headers }, url, sent) {
      if (headers.authorization !== `Basic ${btoa(office.key)}`) return { status: 403, body: {} };
      const [route, { order_id, code }] = [`${method} ${url.pathname}`, Object.fromEntries(url.searchParams)];
      if (route === 'GET /v1/events/ev_1')
        return {
          body: {
            name: 'The Fest',
            currency: office.currency.toLowerCase(),
            ticket_types: [{ id: 'tt_1', name: 'Weekend' }],
          },
        };
      if (route === 'GET /v1/orders')
        return paged(
          url,
          office.orders.filter(({ byHand }) => !byHand),
          orderOf,
        );
      if (route === 'GET /v1/issued_tickets') {
        const orders = office.orders.filter(({ id }) => !order_id || order_id === `or_${id}`);
        return paged(
          url,
          orders.flatMap((order) => order.tickets.map((ticket) => ({ id: ticket.id, order, ticket }))),
          ticketOf,
        );
      }
      if (route === 'GET /v1/discounts')
        return paged(
          url,
          office.codes.filter((each) => !code || each.code === code),
          discountOf,
        );
      if (route === 'POST /v1/discounts') return createDiscount(new URLSearchParams(sent));
      const doomed = office.codes.findIndex(({ id }) => route === `DELETE /v1/discounts/di_${id}`);
      if (doomed >= 0) return { body: { id: office.codes.splice(doomed, 1)[0].id, deleted: 'true' } };
      const order = office.orders.find(({ id }) => route === `GET /v1/orders/or_${id}`);
      return order && { body: orderOf(order) };
    },
  };
}
