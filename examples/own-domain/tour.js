// Walks through what the domain adds, on a database of its own. Run it after `npm run build`.
import { resolve } from 'node:path';
import { startEmbeddedServer } from '@guildhall/infrastructure/kernel';
import { actorOf, guildhallSite, openGuildhall } from '@guildhall/web/main';
import fastify from 'fastify';
import { books } from './dist/main/books.js';

const { url, release } = await startEmbeddedServer(resolve('tour-data'), console.error);
let days = 0;
const clock = { now: () => new Date(Date.now() + days * 86_400_000).toISOString() };
const guildhall = await openGuildhall({ url, clock, domains: [books] });
const { services } = guildhall;
const app = fastify().register(guildhallSite, { guildhall, baseUrl: () => new URL('http://127.0.0.1:3000') });

async function signIn(name, role) {
  const { id } = await services.people.create(null, { name, email: `${role ?? 'member'}@example.org` });
  if (role) await services.roles.grant(null, { personId: id, role });
  const { secret } = await services.identity.startSession(id, 'Tour');
  const headers = { authorization: `Bearer ${secret}` };
  return {
    id,
    api: (method, path, payload) => app.inject({ method, url: `/api/v1${path}`, payload, headers }),
    open: (path) => app.inject({ url: path, cookies: { guildhall3000_session: secret } }),
  };
}

try {
  const [admin, alex, sam] = [
    await signIn('Robin Sample', 'Admin'),
    await signIn('Alex Sample', 'Librarian'),
    await signIn('Sam Sample'),
  ];
  console.log((await actorOf(services, alex.id)).roles.join());
  // → Librarian
  console.log((await admin.api('GET', '/role-assignments?role=Librarian')).json().rows[0].name);
  // → Alex Sample

  const title = 'The notebooks of Sam Sample';
  console.log((await sam.api('POST', '/books', { title })).statusCode);
  // → 403
  const { id } = (await alex.api('POST', '/books', { title })).json();
  await sam.api('POST', `/books/${id}/borrow`);
  console.log((await alex.api('POST', `/books/${id}/borrow`)).json().detail);
  // → Someone has this book.

  // Its menu entry is a tab beside Tasks, and its panel is on the home page.
  const [tasks, home] = [(await sam.open('/tasks')).body, (await sam.open('/')).body];
  console.log(tasks.includes('href="/books"'), /id="shelf">([^<]*)/.exec(home)[1]);
  // → true The notebooks of Sam Sample
  console.log((await sam.open('/books')).body.includes(`/books/${id}/return`));
  // → true

  await admin.api('PATCH', '/features/books', { on: false });
  console.log((await sam.open('/books')).statusCode, (await actorOf(services, alex.id)).roles.length);
  // → 404 0

  console.log((await sam.api('GET', `/people/${sam.id}/data`)).body.includes(title));
  // → true
  await sam.api('POST', `/people/${sam.id}/erasure`);
  days = 31;
  await services.privacy.eraseDue();
  const book = await services.books.get(id);
  console.log(book.title, book.borrowerId);
  // → The notebooks of […] null
} finally {
  await app.close();
  await guildhall.close();
  await release();
}
