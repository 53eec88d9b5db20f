import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
import { embeddedUrl, eventually, postgresPid, test } from '../support/processes.ts';

/** Six clients that make tasks until they are stopped, and remember every answer. */
function startWriting(site, token) {
  const answers = [];
  let writing = true;
  const clients = [1, 2, 3, 4, 5, 6].map(async (client) => {
    for (let count = 0; writing && count < 5000; count++) {
      const title = `${client}-${count}`;
      const answer = await site
        .api(token, 'POST /tasks', { title }, { 'idempotency-key': title })
        .catch(() => ({ status: 0 }));
      answers.push({ ...answer, title });
      if (answer.status !== 201) await sleep(20);
    }
  });
  const acknowledged = () => answers.filter(({ status }) => status === 201);
  return {
    answers,
    acknowledged,
    async untilMore(count) {
      const goal = acknowledged().length + count;
      await eventually(() => acknowledged().length).toBeGreaterThan(goal);
    },
    stop() {
      writing = false;
      return Promise.all(clients);
    },
  };
}

/** Every acknowledged task is there with its audit entry, and sending each request again leaves exactly one of each. */
async function expectNothingLost({ answers, acknowledged }, site, token, url) {
  const read = () =>
    withClient(
      url,
      (sql) => sql`select t.id, t.title, e.id is not null as audited from tasks.tasks t full join
      (select * from audit.entries where action = 'task.created') e on e.subject_id = t.id::text`,
    );
  const rows = await read();
  const ids = new Set(rows.map(({ id }) => id));
  expect(acknowledged().filter(({ body }) => !ids.has(body.id))).toEqual([]);
  expect(rows.filter(({ id, audited }) => !id || !audited)).toEqual([]);

  for (const { title } of answers.filter(({ status }) => status !== 201))
    await site.api(token, 'POST /tasks', { title }, { 'idempotency-key': title });
  expect((await read()).map(({ title }) => title).sort()).toEqual(answers.map(({ title }) => title).sort());
}

test('kill -9 of the site during writes loses nothing, and the next start takes the database over', async ({
  guildhall,
}) => {
  const site = await guildhall.serve();
  const token = await guildhall.adminToken();
  const writing = startWriting(site, token);
  await writing.untilMore(50);
  await site.stop('SIGKILL');
  await writing.stop();

  const next = await guildhall.serve();
  await expectNothingLost(writing, next, token, embeddedUrl(guildhall.dataDirectory));
  await next.stop('SIGINT');
  expect(postgresPid(guildhall.dataDirectory)).toBeUndefined();
});

test.for([
  ['kill -9', 'SIGKILL'],
  ['a restart', 'SIGINT'],
])(
  '%s of the database during writes gives 503s, loses nothing, and mends itself',
  async ([, signal], { guildhall }) => {
    const site = await guildhall.serve();
    const token = await guildhall.adminToken();
    const writing = startWriting(site, token);
    await writing.untilMore(50);

    // While the lock is held nobody restarts the server, so the outage lasts until we have seen it.
    await guildhall.holdingTheLock(async () => {
      process.kill(postgresPid(guildhall.dataDirectory), signal);
      await eventually(() => site.status('/readyz')).toBe(503);
      await eventually(() => writing.answers.filter(({ status }) => status === 503).length).toBeGreaterThan(6);
      expect([await site.status('/healthz'), await site.status('/sign-in')]).toEqual([200, 503]);
    });
    await eventually(() => site.status('/readyz')).toBe(200);
    await writing.untilMore(50);
    await writing.stop();

    const refusals = writing.answers.filter(({ status }) => status !== 201);
    expect(new Set(refusals.map(({ status, headers }) => `${status} ${headers?.get('retry-after')}`))).toEqual(
      new Set(['503 2']),
    );
    await expectNothingLost(writing, site, token, embeddedUrl(guildhall.dataDirectory));
  },
);

test('a start after kill -9 of both the site and the database recovers', async ({ guildhall }) => {
  const site = await guildhall.serve();
  const token = await guildhall.adminToken();
  const { id } = (await site.api(token, 'POST /tasks', { title: 'Kept' })).body;
  await site.stop('SIGKILL');
  process.kill(postgresPid(guildhall.dataDirectory), 'SIGKILL');

  expect((await (await guildhall.serve()).api(token, `GET /tasks/${id}`)).body.title).toBe('Kept');
});

test('SIGTERM finishes the requests in flight, and takes no new ones', async ({ guildhall, url, sql }) => {
  const site = await guildhall.serve({ DATABASE_URL: url });
  const token = await guildhall.adminToken({ DATABASE_URL: url });

  const { slow, ended } = await sql.begin(async (holder) => {
    await holder`lock table tasks.tasks`;
    const request = site.api(token, 'POST /tasks', { title: 'In flight' });
    await eventually(
      async () => (await sql`select from pg_locks where not granted and relation = 'tasks.tasks'::regclass`).length,
    ).toBe(1);
    const exit = site.stop('SIGTERM');
    await eventually(() => site.status('/healthz').catch(() => 'refused')).toBe('refused');
    return { slow: request, ended: exit };
  });

  expect([(await slow).status, (await ended).code]).toEqual([201, 0]);
});
