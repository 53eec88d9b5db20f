import { givenEvent } from './given.ts';

const [event, api] = ['/ticket-events/:id', '/api/v1/ticket-events/:id'];
const under = (method, base, ends) => ends.map((end) => `${method} ${base}${end}`);
const forms = ['/edit', '/delete', '/codes', '/vendor/pretix', '/vendor/ticket-tailor', '/vendor/remove'];

export const routes = {
  [`POST ${api}/webhooks/pretix`]: 'anyone',
  [`POST ${api}/webhooks/ticket-tailor`]: 'anyone',
  'GET /api/v1/my-tickets': 'own',
  [`POST ${event}/decline`]: 'member',
  [`POST ${event}/undecline`]: 'member',
  [`PUT ${api}/declaration`]: 'member',
  ...Object.fromEntries(
    [
      ...under('GET', '', ['/tickets', '/ticket-events', '/ticket-events/new', '/tickets/:id/holder']),
      ...under('GET', event, ['', '/tickets', '/unmatched', '/status', '/settings', ...forms]),
      ...under('POST', event, ['/sync', '/resync', '/vendor/test', ...forms]),
      ...under('POST', '/tickets/:id/holder', ['', '/guest', '/reset']),
      ...under('GET', '/api/v1', ['/ticket-events', '/tickets/:id', '/campaigns/:id/vendor-codes']),
      ...under('GET', api, ['', '/history', '/sales', '/tickets', '/status', '/vendor/webhook']),
      ...under('POST', api, ['/sync', '/resync', '/vendor/test', '/codes']),
      ...under('PUT', api, ['/vendor/pretix', '/vendor/ticket-tailor']),
      ...under('DELETE', api, ['', '/vendor']),
      'POST /ticket-events/new',
      'POST /api/v1/ticket-events',
      `PATCH ${api}`,
      'PUT /api/v1/tickets/:id/holder',
      'DELETE /api/v1/tickets/:id/holder',
    ].map((route) => [route, 'forbidden']),
  ),
};

/** No vendor is connected, so nothing here can reach one. */
export async function arrange({ app }) {
  const made = await givenEvent(app, { salesEndOn: '2030-07-01', feePercent: 3 });
  const price = { amount: 5000, currency: 'EUR' };
  await app.tickets.importList(null, [{ year: 2030, name: 'A guest', price, soldOn: '2030-02-20' }]);
  const [ticket] = (await app.tickets.list(made.id)).rows;
  const campaign = await app.campaigns.create(null, { name: 'Codes' });
  return (route) => (route.includes('/campaigns/') ? campaign : route.includes('/tickets/:id') ? ticket : made);
}
