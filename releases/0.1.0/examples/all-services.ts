// Needs all four layers. Every service runs on PostgreSQL, with no web server.
import { resolve } from 'node:path';
import { migrate, startEmbeddedServer } from '@guildhall/infrastructure/kernel';
import { composeGuildhall } from '@guildhall/web/main';

// With a PostgreSQL of your own, leave this out and use its URL.
const { url, release } = await startEmbeddedServer(resolve('data'), console.error);
await migrate(url);
const { services, close } = composeGuildhall({ url });

try {
  // Services take the actor for the audit trail alone, and null is the system. Who may call them is up to you.
  const { id } = await services.tasks.create(null, { title: 'Sweep the hall' });
  await services.tasks.complete(null, id);

  const history = await services.audit.list({ subjectId: id, order: 'asc' });
  console.log(history.rows.map(({ action }) => action).join(', '));
  // → task.created, task.completed
} finally {
  await close();
  await release();
}
