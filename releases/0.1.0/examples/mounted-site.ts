// Needs all four layers and fastify. The site runs inside an app that has routes of its own.
import { resolve } from 'node:path';
import { listenForChanges, migrate, startEmbeddedServer } from '@guildhall/infrastructure/kernel';
import { composeGuildhall, guildhallSite } from '@guildhall/web/main';
import fastify from 'fastify';

const baseUrl = (): URL => new URL('http://127.0.0.1:3000');

const { url, release } = await startEmbeddedServer(resolve('data'), console.error);
await migrate(url);
const guildhall = composeGuildhall({ url, baseUrl, onFault: console.error });
await guildhall.stores.start(listenForChanges(url));
await guildhall.jobs.start();

const app = fastify();
app.addHook('onClose', () => guildhall.close().then(release));
app.register(guildhallSite, { guildhall, baseUrl });
app.register(
  async (radio) => {
    radio.get('/name', async () => `Radio ${(await guildhall.services.organisation.get()).name}`);
    radio.setNotFoundHandler((_request, reply) => reply.code(404).send('Off the air'));
  },
  { prefix: '/radio' },
);

// A real app would call `app.listen({ port: 3000 })` here, and keep running.
for (const path of ['/radio/name', '/radio/nothing', '/sign-in', '/api/v1/tasks']) {
  const { statusCode, body } = await app.inject(path);
  console.log(path, statusCode, body.split('\n')[0]);
}
// → /radio/name 200 Radio Guildhall
// → /radio/nothing 404 Off the air
// → /sign-in 200 <!doctype html>…
// → /api/v1/tasks 401 {…"code":"error.unauthenticated"…}
await app.close();
