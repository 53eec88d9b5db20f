import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { pretix } from './pretix.ts';
import { ticketTailor } from './ticket-tailor.ts';

/** What the fake does in place of its answer. `lost` comes after a request has had its effect. */
const mishaps = {
  throttle: () => ({ status: 429, headers: { 'retry-after': '7' }, body: { detail: 'A private detail' } }),
  crash: () => ({ status: 500, body: { detail: 'A private detail' } }),
  hang: () => undefined,
  blank: () => ({ status: 200 }),
  redirect: ({ url }) => ({ status: 302, headers: { location: `${url}/elsewhere` } }),
  empty: ({ dialect }) => ({ body: dialect.nothing, headers: { 'x-page-generated': '2999-01-01T00:00:00.000+00:00' } }),
  repeat: ({ office }) => office.lastAnswer,
  lost({ answer }) {
    answer();
    return { status: 502 };
  },
};

/** A ticket shop on loopback, which keeps its orders and speaks as pretix or as Ticket Tailor. Amounts are in cents. */
export async function startBoxOffice(vendor, now = () => new Date().toISOString()) {
  let [serial, upsets] = [0, []];
  const office = {
    now,
    key: 'a-key-of-the-fake',
    currency: 'EUR',
    orders: [],
    codes: [],
    requests: [],
    nextId: () => ++serial,

    sell({ tickets = [{}], ...fields } = {}) {
      const id = office.nextId();
      const buyer = { name: `Buyer ${id}`, email: `buyer${id}@example.org` };
      const order = {
        id,
        ...buyer,
        state: 'paid',
        placedAt: now(),
        changedAt: now(),
        donation: 0,
        refunded: 0,
        ...fields,
      };
      order.tickets = tickets.map((each) => ({ id: office.nextId(), name: order.name, price: 11_000, ...each }));
      office.orders.push(order);
      return order;
    },
    change: (order, changes, ticket = order) =>
      Object.assign(ticket, changes) && Object.assign(order, { changedAt: now() }),

    /** Requests that match meet the mishap, `times` times, after `skip` of them have been served. */
    upset: (pattern, mishap, { skip = 0, times = 1 } = {}) => upsets.push({ pattern, mishap, skip, times }),
    calm() {
      upsets = [];
    },
  };
  const dialect = { pretix, ticketTailor }[vendor](office);

  const server = createServer(async (request, response) => {
    const [line, sent] = [`${request.method} ${request.url}`, await text(request)];
    office.requests.push(line);
    await office.onRequest?.(line);
    const answer = () => dialect.answer(request, new URL(request.url, office.url), sent) ?? { status: 404, body: {} };
    const upset = upsets.find((each) => each.pattern.test(line) && each.skip-- <= 0 && each.times-- > 0);
    const given = upset
      ? (mishaps[upset.mishap] ?? upset.mishap)({ office, dialect, answer, url: office.url })
      : answer();
    if (!given) return;
    office.lastAnswer = given;
    response.writeHead(given.status ?? 200, { 'content-type': 'application/json', ...given.headers });
    response.end(JSON.stringify(given.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  return Object.assign(office, {
    url,
    vendor,
    account: { url, ...dialect.account },
    referenceOf: dialect.referenceOf,
    webhook: dialect.webhook,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  });
}
