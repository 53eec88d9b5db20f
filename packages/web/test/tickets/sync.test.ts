import { describe, expect } from 'vitest';
import { historyOf, invalid } from '../support/app.ts';
import { connect, test, vendors } from './given.ts';

const listing = /\/(orders\/?|issued_tickets)\?/;

async function expectAgreement({ office, rows }) {
  const standing = { paid: 'valid', pending: 'pending', cancelled: 'void' };
  const theirs = office.orders.flatMap((order) =>
    order.tickets.map((each) =>
      [office.referenceOf(each), each.name, each.void ? 'void' : standing[order.state], !!each.checkedIn].join(),
    ),
  );
  const ours = (await rows()).map(({ reference, name, state, checkedIn }) =>
    [reference, name, state, checkedIn].join(),
  );
  expect(ours.sort()).toEqual(theirs.sort());
}

const writesIn = (statements) =>
  statements.filter((each) => /^\s*(insert into|update|delete from) "tickets"."(tickets|orders)"/.test(each));

describe.for(vendors)('%s', (vendor) => {
  test('after each kind of bad run and one clean run, both sides agree and nothing is doubled', async ({
    app,
    selling,
  }) => {
    const shop = await selling(vendor);
    const { office, sync, pauses } = shop;
    const always = { skip: 1, times: 99 };
    const cases = [
      ['crash', always, 'serverFault'],
      ['throttle', { skip: 1, times: 2 }, null],
      ['throttle', always, 'throttled'],
      ['hang', {}, null],
      ['blank', always, 'garbled'],
      ['empty', { skip: 1 }, 'incomplete'],
      ['empty', { times: 99 }, vendor === 'pretix' ? null : 'incomplete'],
      ['repeat', { skip: 1 }, 'incomplete'],
      ['redirect', {}, 'redirected'],
    ];
    for (let count = 0; count < 110; count++) office.sell({ state: ['paid', 'pending', 'cancelled'][count % 3] });
    for (const [index, [mishap, when, fault]] of cases.entries()) {
      for (const order of office.orders)
        office.change(order, { name: `Round ${index}`, void: index % 2 === 1, checkedIn: index > 4 }, order.tickets[0]);
      office.sell({ tickets: [{}, { name: 'A friend' }] });
      office.upset(listing, mishap, when);
      expect(await sync(), mishap).toMatchObject({ fault });
      office.calm();
      expect(await sync()).toMatchObject({ state: 'succeeded' });
      await expectAgreement(shop);
    }
    expect(pauses.slice(0, 6), 'it backs off, and waits as long as it is asked to').toEqual([
      500, 1000, 2000, 4000, 7000, 7000,
    ]);
    expect(office.requests.filter((line) => line.includes('elsewhere'))).toEqual([]);

    app.statements.length = 0;
    expect(await sync('resync')).toMatchObject({ state: 'succeeded', read: 128, added: 0, changed: 0 });
    expect(writesIn(app.statements), 'a run with no changes writes no ticket').toEqual([]);
    office.change(office.orders[0], { state: 'cancelled' });
    office.change(office.orders[0], { name: 'Changed' }, office.orders[0].tickets[0]);
    expect(await sync()).toMatchObject({ changed: 1, read: vendor === 'pretix' ? 1 : 128 });
    expect(writesIn(app.statements)).toHaveLength(2);
  });

  test('only paid orders count, less refunds, with donations apart', async ({ selling }) => {
    const { office, sync, tickets, event, rows } = await selling(vendor, {
      feePercent: 2,
      feePerTicket: { amount: 50, currency: 'EUR' },
    });
    office.sell({ donation: 2000, name: 'Nul\0 \ud800<b>', email: '****' });
    office.sell({ tickets: [{}, { void: true }], refunded: 11_000 });
    office.sell({ refunded: 5500 });
    office.sell({ state: 'pending', validIfPending: true });
    office.sell({ state: 'cancelled' });
    office.sell({ tickets: [{ price: 0, blocked: ['admin'] }], byHand: true });
    await sync();

    const sold = vendor === 'pretix' ? 3 : 4;
    expect(await tickets.sales(event.id)).toMatchObject({
      total: { sold, revenue: 27_500, tax: 2500, donations: 2000, fees: 590 + sold * 50 },
      types: [{ type: 'Weekend', sold }],
    });
    expect((await rows()).at(-1)).toMatchObject({ name: 'Nul <b>', email: null, match: 'unknown' });
    expect((await rows()).filter(({ state }) => state === 'pending')).toHaveLength(vendor === 'pretix' ? 0 : 1);
  });

  test('a webhook needs its proof, and is only a hint', async ({ site, selling, sql, clock }) => {
    const shop = await selling(vendor);
    const { office, sync, tickets, event } = shop;
    const order = office.sell();
    await sync();
    const password = await tickets.webhookPassword(event.id);
    const deliver = async ({ path, text, headers }) => {
      const url = `/api/v1/ticket-events/${event.id}/webhooks/${path}`;
      return (
        await site.server.inject({
          method: 'POST',
          url,
          payload: text,
          headers: { ...headers, 'content-type': 'application/json' },
        })
      ).statusCode;
    };

    expect(await deliver(office.webhook(order, 'wrong'))).toBeGreaterThanOrEqual(400);
    expect(await sync('webhook')).toBeUndefined();
    const stale = office.webhook(order, password);
    office.change(order, { state: 'cancelled' });
    const calls = office.requests.length;
    expect([
      await deliver(stale),
      await deliver(stale),
      await deliver(office.webhook({ ...order, id: 999 }, password)),
    ]).toEqual([200, 200, 200]);
    expect(office.requests).toHaveLength(calls);
    expect(await sql`select from jobs.job where data->'payload'->>'cause' = 'webhook'`).toHaveLength(1);
    expect(await sync('webhook')).toMatchObject({ state: 'succeeded', read: 1, changed: 1 });
    await expectAgreement(shop);
    clock.advance({ minutes: 6 });
    expect((await deliver(stale)) === 200, 'a signature grows old').toBe(vendor === 'pretix');
  });

  test('codes are made once however the vendor fails, and are marked when used', async ({ app, selling }) => {
    const { office, sync, tickets, event } = await selling(vendor);
    await sync();
    const { id: campaignId } = await app.campaigns.create(null, { name: 'Crew' });
    const order = (fields) => tickets.orderCodes(null, event.id, { campaignId, count: 60, ...fields });
    await expect(order({})).rejects.toMatchObject(invalid({ percent: 'ticketCodes.oneDiscount' }));
    const { id } = await order({ amount: { amount: 1250, currency: 'EUR' }, validUntil: '2030-06-30' });

    office.scopedBy = /^ticket_type_id\[(.*)\]=1/;
    office.upset(/^POST/, 'lost', { times: 2 });
    office.upset(/^POST/, 'crash', { skip: vendor === 'pretix' ? 0 : 110, times: 99 });
    if (vendor === 'pretix') office.upset(/code=/, 'crash', { skip: 2, times: 99 });
    await tickets.makeCodes(id);
    expect(await tickets.codeBatchesOf(campaignId)).toMatchObject([
      { made: 50, state: 'waiting', fault: 'serverFault' },
    ]);
    office.calm();
    await tickets.poll();

    const values = (await app.campaigns.listCodes(campaignId, { limit: 100 })).rows.map(({ value }) => value);
    expect(values).toHaveLength(60);
    expect(office.codes.map(({ code }) => code).sort()).toEqual(values.sort());
    expect(office.codes[0]).toMatchObject(
      vendor === 'pretix'
        ? { terms: { price_mode: 'subtract', value: '12.50', max_usages: 1, valid_until: '2030-07-01T00:00:00.000Z' } }
        : { types: ['tt_1'], terms: { type: 'fixed_amount', price: '1250', max_redemptions: '1' } },
    );

    await app.campaigns.activate(null, campaignId);
    office.sell({ code: values[0] });
    office.sell({ code: values[1], state: 'pending' });
    await sync();
    expect((await app.campaigns.listCodes(campaignId, { state: 'redeemed' })).rows).toMatchObject([
      { value: values[0] },
    ]);
    for (const code of values.slice(2, 20)) office.sell({ code });
    await sync();
    await sync('resync');
    expect((await app.campaigns.get(campaignId)).progress.redeemed).toBe(19);
  });

  test('the vendor is never called inside a transaction, and its faults are named', async ({ app, selling, sql }) => {
    const { office, sync, tickets, event } = await selling(vendor);
    office.sell();
    const open = [];
    office.onRequest = async () =>
      open.push(
        ...(await sql`select from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`),
      );
    expect(await sync()).toMatchObject({ added: 1 });
    expect(await tickets.test(event.id)).toBe('The Fest');
    expect(open).toEqual([]);
    await expect(app.unitOfWork(() => tickets.test(event.id))).rejects.toThrow('inside a unit of work');

    office.currency = 'USD';
    expect(await sync()).toMatchObject({ fault: 'otherCurrency' });
    office.key = 'another';
    await expect(tickets.test(event.id)).rejects.toMatchObject({ code: 'ticketFault.denied', params: {} });
    expect(JSON.stringify(await sql`select * from tickets.connections`)).not.toContain('of-the-fake');
  });
});

test('Ticket Tailor keeps no code that it would not tie to ticket types', async ({ app, selling }) => {
  const { office, tickets, event } = await selling('ticketTailor');
  const { id: campaignId } = await app.campaigns.create(null, { name: 'Crew' });
  office.scopedBy = /^never$/;
  await tickets.makeCodes((await tickets.orderCodes(null, event.id, { campaignId, count: 2, percent: 50 })).id);
  expect(await tickets.codeBatchesOf(campaignId)).toMatchObject([{ made: 0, state: 'failed', fault: 'unscoped' }]);
  expect(office.codes).toEqual([]);
});

test("pretix's key goes to the address that was typed, and no other", async ({ app, selling }) => {
  const [{ office, sync, event }, other] = [await selling('pretix'), await selling('pretix', { year: 2031 })];
  office.sell();
  office.upset(listing, ({ answer }) => ({ body: { ...answer().body, next: `${other.office.url}/api/v1/` } }));
  expect(await sync()).toMatchObject({ fault: 'redirected' });
  expect(other.office.requests).toEqual([]);
  for (const url of [
    'http://pretix.invalid',
    'https://me:pw@pretix.invalid',
    'https://pretix.invalid/path',
    'ftp://pretix.invalid',
  ])
    await expect(connect(app, event, office, { url })).rejects.toMatchObject(invalid({ url: 'ticketVendor.badUrl' }));
  await expect(connect(app, event, office, { event: '..' })).rejects.toMatchObject(
    invalid({ event: 'ticketVendor.badSlug' }),
  );
});

test('one run goes at a time, and one that is stuck for 30 minutes is reset and saves nothing', async ({
  app,
  selling,
  clock,
}) => {
  const { office, sync, tickets, event, rows } = await selling('pretix');
  const order = office.sell({ name: 'Old' });
  const [arrived, released] = [Promise.withResolvers(), Promise.withResolvers()];
  office.onRequest = async (line) => {
    if (!listing.test(line)) return;
    office.onRequest = undefined;
    arrived.resolve();
    await released.promise;
  };
  const stuck = app.tickets.sync(event.id, 'poll');
  await arrived.promise;
  expect(await sync()).toBeUndefined();
  clock.advance({ minutes: 29 });
  expect(await sync()).toMatchObject({ state: 'succeeded', added: 1 });
  office.change(order, { name: 'New' }, order.tickets[0]);
  released.resolve();
  expect(await stuck).toMatchObject({ state: 'failed', fault: 'interrupted' });
  expect(await rows()).toMatchObject([{ name: 'Old' }]);
  expect((await tickets.status(event.id)).runs).toHaveLength(2);
});

test("a vendor's orders replace a list only once it has given some, and polling ends long after the event", async ({
  app,
  selling,
  clock,
}) => {
  const { office, sync, tickets, event, rows } = await selling('pretix');
  const row = { year: 2030, name: 'Listed' };
  await expect(tickets.importList(null, [row])).rejects.toMatchObject({ code: 'ticket.yearHasVendor' });
  await tickets.disconnect(null, event.id);
  await tickets.importList(null, [row]);
  await connect(app, event, office);
  await sync();
  expect(await rows()).toMatchObject([{ name: 'Listed' }]);
  office.sell({ name: 'Sold' });
  await sync();
  expect(await rows()).toMatchObject([{ name: 'Sold' }]);
  expect((await historyOf(app, event.id)).slice(-2)).toEqual(['ticketEvent.replaced', 'ticketEvent.synced']);

  clock.advance({ days: 230 });
  office.requests.length = 0;
  await tickets.poll();
  expect(office.requests).toEqual([]);
});
