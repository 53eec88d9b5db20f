import { once } from 'node:events';
import { createServer } from 'node:http';
import { Webhook as Verifier } from 'standardwebhooks';
import { expect, onTestFinished } from 'vitest';
import { httpCourier } from '../../../infrastructure/src/webhooks/courier.ts';
import { isPublic } from '../../../infrastructure/src/webhooks/public-addresses.ts';
import { test as base, invalid } from '../support/app.ts';

const test = base.extend({ appOptions: ({ task: _ }, use) => use({ privateWebhooks: true }) });

/** Answers with each status in turn, and then with 204. `drop` and `hang` give no answer. */
async function startReceiver(...answers) {
  const got = [];
  let connections = 0;
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    got.push({ body, headers: request.headers, event: JSON.parse(body) });
    const answer = answers.shift() ?? 204;
    if (answer === 'drop') request.socket.destroy();
    else if (answer !== 'hang') response.writeHead(answer, { location: '/elsewhere' }).end();
  }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { got, answers, port, url: `http://127.0.0.1:${port}/in?token=private`, connections: () => connections };
}

test('committed changes of the chosen kinds leave signed, with ids only, and programs hear the same', async ({
  app,
  given,
  clock,
}) => {
  const [receiver, heard] = [await startReceiver(), []];
  const { id, secret } = await app.webhooks.create(null, { url: receiver.url, kinds: ['task'] });
  const ana = await given.person();
  app.guildhall.onChange((change) => heard.push(`${change.kind}.${change.effect}`));

  const failing = app.unitOfWork(async () => {
    await app.tasks.create(ana.id, { title: 'Never saved' });
    expect(heard).toEqual([]);
    throw new Error('undone');
  });
  await expect(failing).rejects.toThrow('undone');
  const task = await app.tasks.create(ana.id, { title: 'A private title' });
  await app.tasks.complete(ana.id, task.id);
  await app.tasks.delete(ana.id, task.id);
  await app.identity.startSession(ana.id, 'Test');
  await app.people.update(null, ana.id, { city: 'Leeds' });
  await Promise.all([app.webhooks.deliverDue(), app.webhooks.deliverDue()]);

  const types = ['task.created', 'task.changed', 'task.deleted'];
  expect(heard).toEqual([...types, 'person.changed']);
  expect(
    receiver.got.map(({ event }) => event).toSorted((a, b) => types.indexOf(a.type) - types.indexOf(b.type)),
  ).toEqual(types.map((type) => ({ type, timestamp: clock.now(), data: { id: task.id } })));
  for (const { headers, body } of receiver.got) {
    const sentAt = new Date(headers['webhook-timestamp'] * 1000);
    expect(sentAt.toISOString()).toBe(clock.now());
    expect(headers['webhook-signature']).toBe(new Verifier(secret).sign(headers['webhook-id'], sentAt, body));
  }
  expect((await app.webhooks.deliveries(id, { state: 'delivered' })).total).toBe(3);
  expect(JSON.stringify(await app.audit.list({ subjectId: id }))).not.toMatch(/whsec_|token=/);
});

test('an event is retried under one id, given up on after ten tries, reported, and sent again by hand', async ({
  app,
  clock,
}) => {
  const receiver = await startReceiver('drop', 302, ...Array(8).fill(500));
  const { id } = await app.webhooks.create(null, { url: receiver.url, kinds: ['task'] });
  await app.tasks.create(null, { title: 'One' });
  for (let day = 0; day < 12; day++) {
    await app.webhooks.deliverDue();
    await app.webhooks.deliverDue();
    expect(receiver.got).toHaveLength(Math.min(day + 1, 10));
    if (day === 9) expect(await app.webhooks.troubled()).toMatchObject([{ id }]);
    clock.advance({ days: 1 });
  }
  expect((await app.webhooks.deliveries(id)).rows).toMatchObject([{ state: 'failed', answer: { status: 500 } }]);

  expect(await app.webhooks.resend(null, id)).toBe(1);
  await app.webhooks.deliverDue();

  expect((await app.webhooks.deliveries(id)).rows).toMatchObject([{ state: 'delivered' }]);
  expect(new Set(receiver.got.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  expect(await app.webhooks.troubled()).toEqual([]);
});

test('a receiver that is down is left alone for a while, one that is gone is paused, and nothing is lost', async ({
  app,
  clock,
}) => {
  const receiver = await startReceiver(...Array(10).fill('drop'), 410);
  const { id } = await app.webhooks.create(null, { url: receiver.url, kinds: ['task'] });
  await app.tasks.createMany(
    null,
    Array.from({ length: 35 }, () => ({ title: 'One of many' })),
  );
  await app.webhooks.deliverDue();
  expect(receiver.got).toHaveLength(10);

  clock.advance({ minutes: 1 });
  await app.webhooks.deliverDue();
  expect(receiver.got).toHaveLength(20);
  expect(await app.webhooks.get(id)).toMatchObject({ paused: true });

  await app.webhooks.update(null, id, { paused: false });
  clock.advance({ minutes: 10 });
  await app.guildhall.jobs.runRecurring();
  expect((await app.webhooks.deliveries(id, { state: 'delivered' })).total).toBe(35);
});

test('an Admin adds one on the site, sees its secret once, and reads why a test failed', async ({
  app,
  given,
  site,
}) => {
  const [receiver, admin] = [await startReceiver(503), await given.person()];
  await app.roles.grant(null, { personId: admin.id, role: 'Admin' });
  const visitor = await site.as(admin);
  const blank = await visitor.open('/webhooks/new');
  expect((await blank.submit({ url: receiver.url })).errors).toEqual({ kinds: 'Choose at least 1.' });

  const made = await blank.submit({ url: receiver.url, kinds: ['person', 'team'] });
  expect(made.document.toString()).toContain('whsec_');
  const [{ id }] = (await visitor.api('GET /webhooks')).body.rows;
  await (await visitor.open(`/webhooks/${id}`)).press('/test');
  await app.webhooks.deliverDue();

  const log = await visitor.open(`/webhooks/${id}`);
  expect(log.text).toContain('It answered with status 503.');
  expect(log.document.toString()).not.toContain('whsec_');
});

base(
  'private addresses are refused when saved, and a name that leads to one is never connected to',
  async ({ app }) => {
    const receiver = await startReceiver();
    const refusals = {
      [receiver.url]: 'privateAddress',
      [`https://2130706433:${receiver.port}/`]: 'privateAddress',
      [`https://[::ffff:127.0.0.1]:${receiver.port}/`]: 'privateAddress',
      'http://hooks.invalid/': 'notSecure',
      'file:///in': 'notAnAddress',
    };
    for (const [url, code] of Object.entries(refusals))
      await expect(app.webhooks.create(null, { url, kinds: ['task'] })).rejects.toMatchObject(
        invalid({ url: `webhook.${code}` }),
      );
    await expect(app.webhooks.create(null, { url: 'https://hooks.invalid/', kinds: ['mail'] })).rejects.toMatchObject(
      invalid({ kinds: 'webhook.unknownKind' }),
    );

    const { id } = await app.webhooks.create(null, { url: `https://localhost:${receiver.port}/`, kinds: ['task'] });
    await app.webhooks.test(null, id);
    await app.webhooks.deliverDue();

    expect((await app.webhooks.deliveries(id)).rows).toMatchObject([{ answer: { silence: 'privateAddress' } }]);
    expect(receiver.connections()).toBe(0);
  },
);

base('the check on addresses, alone', () => {
  const closed =
    '0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.0.1 192.168.1.1 224.0.0.1 255.255.255.255 :: ::1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 ff02::1 nonsense';
  expect(closed.split(' ').filter(isPublic)).toEqual([]);
  expect(['172.32.0.1', '100.128.0.1', '2a00::1'].every(isPublic)).toBe(true);
});

base('a receiver that never answers is given up on', async () => {
  const [receiver, courier, now] = [await startReceiver('hang'), httpCourier(true, 50), '2030-01-01T00:00:00.000Z'];
  const delivery = { id: 'one', type: 'webhook.test', recordId: 'one', occurredAt: now };
  expect(await courier.send(receiver.url, courier.newSecret(), delivery, now)).toEqual({ silence: 'timeout' });
});
