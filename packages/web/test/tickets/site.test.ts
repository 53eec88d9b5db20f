import { expect } from 'vitest';
import { startBoxOffice } from '../../../infrastructure/test/support/box-office/index.ts';
import { test } from './given.ts';

test('an Admin sets up pretix, staff work the queue, and each role gets its share', async ({
  app,
  site,
  given,
  clock,
  onTestFinished,
}) => {
  const office = await startBoxOffice('pretix', clock.now);
  onTestFinished(office.close);
  const [person, admin] = [await given.person({ name: 'Ada Lane' }), await site.as(await given.admin())];
  const [member, board, manager] = await Promise.all(
    [person, await given.person({ role: 'Board' }), await given.person({ role: 'TicketAdmin' })].map((each) =>
      site.as(each),
    ),
  );
  expect((await member.open('/')).text).not.toMatch(/ticket/i);

  const settings = await (await admin.open('/ticket-events/new')).submit({
    name: 'Fest',
    endsOn: '2030-07-14',
    feePercent: '2,5',
  });
  const { id } = await app.tickets.currentEvent();
  const path = `/ticket-events/${id}`;
  expect(settings.url).toBe(`${path}/settings`);
  const connected = await (await admin.open(`${path}/vendor/pretix`)).submit({
    ...office.account,
    donationProducts: '',
  });
  expect(connected.text).toContain(`pretix:${await app.tickets.webhookPassword(id)}@`);
  expect((await connected.press('/test')).notice).toContain('The Fest');
  expect((await manager.open(`${path}/settings`)).text).not.toContain('webhooks/pretix');

  expect((await (await member.open('/')).press('/decline')).text).toContain('I may come');
  office.sell({ name: '<i>Ada</i>' });
  await app.tickets.poll();
  const queue = await manager.open(`${path}/unmatched`);
  expect(queue.rows).toEqual(['<i>Ada</i>']);
  const [ticket] = (await board.api(`GET ${path}/tickets`)).body.rows;
  expect((await (await manager.open(`/tickets/${ticket.id}/holder`)).submit({ personId: person.id })).rows).toEqual([]);
  expect((await member.open('/')).text).toContain('Weekend · P1');
  expect((await member.api('GET /my-tickets')).body).toMatchObject([{ participation: 'ticketed' }]);
  expect((await board.open(path)).text).toContain('€110.00');

  const exported = async (visitor) => (await visitor.open(`${path}/tickets?export=csv`)).headers['content-type'];
  expect([await exported(manager), await exported(board)]).toEqual([
    expect.stringContaining('csv'),
    expect.stringContaining('html'),
  ]);
  const statuses = (route) => Promise.all([board, manager, admin].map(async (each) => (await each.api(route)).status));
  expect(await statuses(`POST ${path}/sync`)).toEqual([403, 204, 204]);
  expect(await statuses(`POST ${path}/resync`)).toEqual([403, 403, 204]);

  const campaign = await app.campaigns.create(null, { name: 'Crew' });
  await (await admin.open(`${path}/codes?campaignId=${campaign.id}`)).submit({ count: '3', percent: '20' });
  await app.tickets.poll();
  expect((await admin.open(`/campaigns/${campaign.id}`)).text).toContain('3 of 3 made');

  office.upset(/./, () => ({ status: 400, body: { detail: 'A private detail' } }), { times: 99 });
  for (let times = 0; times < 3; times++) await app.tickets.poll();
  const status = await board.open(`${path}/status`);
  expect(status.text).toContain('The vendor refused the request.');
  expect(status.text).not.toContain('private');
  expect((await admin.open('/status')).text).toContain('The last three syncs of Fest failed');
  expect((await admin.open('/audit?limit=100')).text).toContain('Tickets synced');
});
