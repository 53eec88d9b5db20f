import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('entries refuse UPDATE, DELETE and TRUNCATE', async ({ given, sql }) => {
  await given.person();
  for (const statement of [
    "update audit.entries set action = 'x'",
    'delete from audit.entries',
    'truncate audit.entries cascade',
  ]) {
    await expect(sql.unsafe(statement)).rejects.toThrow('append-only');
  }
});

test('what people typed is kept out of the table that can never be erased', async ({ app, given, sql }) => {
  const { id } = await given.person({ name: 'Ana' });
  await app.people.update(null, id, { name: 'Lucía' });
  await app.people.suspend(null, id, { reason: 'Lucía asked' });

  expect(JSON.stringify(await sql`select * from audit.entries`)).not.toMatch(/Ana|Lucía/);
  expect((await app.audit.list({ action: 'person.updated' })).rows[0].changes).toEqual([
    { field: 'name', before: 'Ana', after: 'Lucía' },
  ]);
  await expect(
    app.audit.record({ actorId: null, action: 'person.updated', subjectId: id, facts: { name: 'Ana López' } }),
  ).rejects.toThrow('neither an id nor a code');
});

test('a change whose entry cannot be written is not made', async ({ app, sql }) => {
  await sql`alter table audit.entries add check (action <> 'task.created')`;
  await expect(app.tasks.create(null, { title: 'A' })).rejects.toThrow('23514');
  expect((await app.tasks.list()).total).toBe(0);
});

test("the log is filtered by actor, record and day, in the organisation's zone", async ({
  app,
  given,
  site,
  clock,
}) => {
  const [ana, board] = [await given.person({ name: 'Ana' }), await given.person({ role: 'Board' })];
  await app.organisation.update(null, { timeZone: 'Pacific/Auckland' });
  clock.advance({ days: 1 });
  await app.tasks.create(ana.id, { title: 'Book the hall' });
  const reader = await site.as(board);

  expect((await reader.open(`/audit?actorId=${ana.id}`)).text).toMatch(
    /Task created Book the hall Ana 3 Mar 2030, 01:00 1–1 of 1/,
  );
  expect((await reader.open('/audit?subjectType=organisation')).rows).toEqual(['Settings changed']);
  expect((await reader.open('/audit?firstDay=2030-03-03&lastDay=2030-03-03')).rows).toEqual([
    'Signed in',
    'Task created',
  ]);
  expect((await reader.open('/audit?lastDay=2030-03-01')).rows).toEqual([]);
});
