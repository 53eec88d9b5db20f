const base = '/api/v1/organizers/club/events/fest/';
const decimal = (cents) => (cents / 100).toFixed(2);
const items = [
  { id: 1, name: { de: 'Wochenende', en: 'Weekend' }, admission: true },
  { id: 2, name: { en: 'Gift' }, admission: false },
  { id: 3, name: { en: 'Workshop' }, admission: true },
];

export function pretix(office) {
  const replays = new Map();
  const voucherOf = ({ id, code, terms }) => ({ id, code, ...terms });

  function orderOf({ id, tickets, donation, code, ...order }) {
    const positions = tickets.map((ticket) => ({
      id: ticket.id,
      item: 1,
      price: decimal(ticket.price),
      tax_value: decimal(ticket.price / 11),
      attendee_name: ticket.name,
      attendee_email: ticket.email ?? null,
      secret: `barcode-${ticket.id}`,
      addon_to: null,
      canceled: !!ticket.void,
      blocked: ticket.blocked ?? null,
      voucher: office.codes.find((each) => each.code === code)?.id ?? null,
      checkins: [{ list: 1, type: ticket.checkedIn ? 'entry' : 'exit' }],
    }));
    const extra = { tax_value: '0.00', attendee_name: null, attendee_email: null };
    positions.push({ ...extra, id: -id, item: 3, price: '0.00', addon_to: tickets[0].id });
    if (donation) positions.push({ ...extra, id: 1e8 + id, item: 2, price: decimal(donation) });
    const sum = (some) => some.reduce((total, { price }) => total + price, donation);
    return {
      code: `P${id}`,
      status: { paid: 'p', pending: 'n', cancelled: 'c' }[order.state],
      valid_if_pending: !!order.validIfPending,
      email: order.email,
      invoice_address: { name: order.name },
      datetime: order.placedAt,
      total: decimal(sum(tickets.filter((ticket) => !ticket.void))),
      payments: order.state === 'paid' ? [{ state: 'confirmed', amount: decimal(sum(tickets)) }] : [],
      refunds: [
        { state: 'done', amount: decimal(order.refunded) },
        { state: 'failed', amount: '5.00' },
      ],
      fees: [],
      positions,
    };
  }

  function paged(url, rows, shown = (row) => row) {
    const [page, next] = [Number(url.searchParams.get('page') ?? 1), new URL(url)];
    next.searchParams.set('page', page + 1);
    const results = rows.slice((page - 1) * 50, page * 50).map(shown);
    return {
      headers: { 'x-page-generated': office.now().replace('Z', '+00:00') },
      body: { count: rows.length, next: rows.length > page * 50 ? next.href : null, results },
    };
  }

  function createVouchers(key, wanted) {
    if (replays.has(key)) return replays.get(key);
    if (wanted.some(({ code }) => office.codes.some((each) => each.code === code))) return { status: 400, body: {} };
    const made = wanted.map(({ code, ...terms }) => ({ id: office.nextId(), code, terms }));
    office.codes.push(...made);
    return replays.set(key, { status: 201, body: made.map(voucherOf) }).get(key);
  }

  return {
    account: { organizer: 'club', event: 'fest', token: office.key, donationProducts: ['gift'] },
    nothing: { count: 0, next: null, results: [] },
    referenceOf: ({ id }) => String(id),
    webhook: ({ id }, password) => ({
      path: 'pretix',
      text: JSON.stringify({
        notification_id: 1,
        organizer: 'club',
        event: 'fest',
        code: `P${id}`,
        action: 'pretix.event.order.paid',
      }),
      headers: { authorization: `Basic ${btoa(`pretix:${password}`)}` },
    }),

    answer({ headers }, url, sent) {
      if (headers.authorization !== `Token ${office.key}`) return { status: 401, body: {} };
      if (!url.pathname.startsWith(base)) return { status: 403, body: {} };
      const [path, { modified_since: since, code }] = [
        url.pathname.slice(base.length),
        Object.fromEntries(url.searchParams),
      ];
      if (path === '') return { body: { name: { en: 'The Fest' }, currency: office.currency } };
      if (path === 'items/') return paged(url, items);
      if (path === 'orders/') {
        if (since && Number.isNaN(Date.parse(since))) return { status: 400, body: {} };
        return paged(
          url,
          since ? office.orders.filter(({ changedAt }) => Date.parse(changedAt) >= Date.parse(since)) : office.orders,
          orderOf,
        );
      }
      if (path === 'vouchers/')
        return paged(
          url,
          office.codes.filter((each) => !code || each.code === code),
          voucherOf,
        );
      if (path === 'vouchers/batch_create/') return createVouchers(headers['x-idempotency-key'], JSON.parse(sent));
      const voucher = office.codes.find(({ id }) => path === `vouchers/${id}/`);
      return voucher && { body: voucherOf(voucher) };
    },
  };
}
