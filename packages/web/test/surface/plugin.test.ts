import fastify from 'fastify';
import { expect, onTestFinished } from 'vitest';
import { guildhallSite } from '../../src/main/index.ts';
import { givenProduct } from '../catalog/given.ts';
import { fill } from '../orders/given.ts';
import { test } from '../support/app.ts';
import { createVisitor } from '../support/visitor.ts';

const baseUrl = () => new URL('http://127.0.0.1:3000');

function hostOf({ guildhall }, options) {
  const host = fastify();
  onTestFinished(() => host.close());
  host.setErrorHandler((error, _request, reply) => reply.code(418).send(`host: ${error.message}`));
  host.register(guildhallSite, { guildhall, baseUrl, ...options });
  host.post('/echo', async (request) => request.body);
  host.get('/fails', async () => Promise.reject(new Error('oops')));
  host.register(async (own) => own.setNotFoundHandler((_request, reply) => reply.code(404).send('host: 404')), {
    prefix: '/own',
  });
  return host;
}

test("pages, forms and the API work inside a host's app", async ({ app, given }) => {
  const { secret } = await app.identity.startSession((await given.person()).id, 'Test');
  const member = createVisitor(hostOf(app), secret);

  expect((await (await member.open('/tasks/new')).submit({ title: 'Sweep' })).title).toBe('Sweep');
  expect((await member.api('GET /tasks')).body.total).toBe(1);
  expect((await member.api('POST /tasks', {})).status).toBe(422);
  expect(await member.open('/nothing')).toMatchObject({ status: 404, title: expect.any(String) });
});

test('a mounted site has its countries, so its checkout takes an address', async ({ app, given }) => {
  const person = await given.person();
  await fill(app, person, await givenProduct(app));
  expect((await app.places.list()).total).toBe(0);
  const member = createVisitor(hostOf(app), (await app.identity.startSession(person.id, 'Test')).secret);

  const address = { 'address.street': '1 Calle Mayor', 'address.city': 'Madrid', 'address.countryCode': 'ES' };
  const withRegions = await (await member.open('/checkout')).submit(address);
  const order = await withRegions.submit({ 'address.regionCode': 'ES-MD' });

  expect([order.title, order.text]).toEqual(['Order 1', expect.stringContaining('Spain')]);
});

test("the host's routes, errors and 404s are left alone", async ({ app }) => {
  const host = hostOf(app, { requestsPerMinute: 1 });
  const echo = () => host.inject({ method: 'POST', url: '/echo', payload: { a: 1 } });

  for (const { body, headers } of [await echo(), await echo()]) {
    expect(body).toBe('{"a":1}');
    expect(Object.keys(headers).toSorted()).toEqual(['connection', 'content-length', 'content-type', 'date']);
  }
  expect(await host.inject('/fails')).toMatchObject({ statusCode: 418, body: 'host: oops' });
  expect(await host.inject('/own/nothing')).toMatchObject({ statusCode: 404, body: 'host: 404' });
  expect(await host.inject('/api/openapi.json').then(({ body }) => body)).not.toContain('/echo');
});

test('a host can keep every unknown address for itself', async ({ app }) => {
  const host = hostOf(app, { leaveNotFound: true });
  host.setNotFoundHandler((_request, reply) => reply.code(404).send('host: root'));
  expect((await host.inject('/nothing')).body).toBe('host: root');
  expect((await host.inject('/api/v1/tasks')).statusCode).toBe(401);
});

test('a path prefix is refused at start', async ({ app }) => {
  await expect(hostOf(app, { prefix: '/club' }).ready()).rejects.toThrow('cannot be mounted under /club');
});
