import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
import { eventually, test } from '../support/processes.ts';

test('two instances start and migrate at once, and each obeys changes from the other, the CLI and psql', async ({
  guildhall,
  emptyUrl,
}) => {
  const settings = { DATABASE_URL: emptyUrl };
  const [a, b] = await Promise.all([guildhall.serve(settings), guildhall.serve(settings)]);
  const token = await guildhall.adminToken(settings);
  const psql = (statement) => withClient(emptyUrl, (sql) => sql.unsafe(statement));

  const { id } = (await a.api(token, 'POST /people', { name: 'Ana', email: 'ana@example.org' })).body;
  const ana = (await guildhall.run(['token', '--email', 'ana@example.org'], settings)).stdout.trim();
  const onBoth = (route) => () => Promise.all([a, b].map(async (site) => (await site.api(ana, route)).status));
  const nameOnB = async () => (await b.api(token, `GET /people/${id}`)).body.name;
  await eventually(onBoth('GET /audit-entries')).toEqual([403, 403]);

  await a.api(token, `PATCH /people/${id}`, { name: 'Lucía' });
  await eventually(nameOnB).toBe('Lucía');

  await guildhall.run(['admin', '--email', 'ana@example.org', '--name', 'Ana'], settings);
  await eventually(onBoth('GET /audit-entries')).toEqual([200, 200]);

  await psql(`update roles.assignments set ends_at = starts_at where person_id = '${id}'`);
  await eventually(onBoth('GET /audit-entries')).toEqual([403, 403]);

  await psql(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where application_name = 'guildhall-listener' and datname = current_database()`);
  await psql(`update people.people set status = 'suspended' where id = '${id}'`);
  await eventually(onBoth('GET /me')).toEqual([401, 401]);

  const metrics = async () =>
    (await fetch(`${b.url}/metrics`, { headers: { authorization: `Bearer ${token}` } })).text();
  await eventually(metrics).toContain('guildhall_store_warm{table="people.people"} 1');
  expect(await onBoth('GET /me')()).toEqual([401, 401]);

  const repeats = await Promise.all(
    [a, b, a, b].map((site) => site.api(token, 'POST /tasks', { title: 'Once' }, { 'idempotency-key': 'k' })),
  );
  expect(new Set(repeats.map(({ body }) => body.id)).size).toBe(1);
});
