import { allRows } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { test } from '../support/app.ts';

/** Each list's total, which may come from the tallies, is the number of rows that it gives. */
async function expectTrueTotals({ tasks }, concealment) {
  for (const state of [undefined, 'open', 'completed']) {
    const rows = await allRows((paging) => tasks.list({ state, ...paging }, concealment));
    for (const paging of [{}, { offset: 1000 }, { countUpTo: 2 }]) {
      const { total } = await tasks.list({ state, ...paging }, concealment);
      expect(total, `${state} ${JSON.stringify(paging)}`).toBe(Math.min(rows.length, paging.countUpTo ?? rows.length));
    }
  }
}

test('totals follow simultaneous changes, a rollback and changes by hand', async ({ app, sql }) => {
  const { tasks } = app;
  await expectTrueTotals(app);
  const made = await Promise.all(Array.from({ length: 30 }, () => tasks.create(null, { title: 'A' })));
  await Promise.all([
    ...made.slice(0, 12).map(({ id }) => tasks.complete(null, id)),
    ...made.slice(25).map(({ id }) => tasks.delete(null, id)),
    tasks.createMany(null, [{ title: 'B' }, { title: 'C', state: 'completed' }]),
  ]);
  await tasks.reopen(null, made[0].id);
  const failing = app.guildhall.database.unitOfWork(async () => {
    await tasks.create(null, { title: 'Never' });
    throw new Error('undone');
  });
  await expect(failing).rejects.toThrow('undone');
  expect([(await tasks.list({ state: 'open' })).total, (await tasks.list()).total]).toEqual([15, 27]);

  for (const statement of [
    "update tasks.tasks set state = 'open' where title = 'C'",
    "delete from tasks.tasks where state = 'completed'",
    'truncate tasks.tasks',
  ]) {
    await sql.unsafe(statement);
    await expectTrueTotals(app);
  }
});

test('a long transaction does not hold up the next task', async ({ app }) => {
  await app.tasks.create(null, { title: 'First' });
  const [begun, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const slow = app.guildhall.database.unitOfWork(async () => {
    begun.resolve(await app.tasks.create(null, { title: 'Slow' }));
    await released.promise;
  });
  await begun.promise;

  await app.tasks.create(null, { title: 'Quick' });
  expect((await app.tasks.list()).total).toBe(2);
  released.resolve();
  await slow;
  expect((await app.tasks.list()).total).toBe(3);
});

test("a total leaves out a hidden team's tasks, apart from the reader's own", async ({ app, given }) => {
  const [reader, hidden, open] = [await given.person(), await given.team({ joining: 'hidden' }), await given.team()];
  for (const teamId of [hidden.id, open.id, null]) {
    for (const state of ['open', 'completed']) {
      await app.tasks.createMany(
        null,
        [null, reader.id].map((assigneeId) => ({ title: 'A', teamId, state, assigneeId })),
      );
      await app.tasks.createMany(reader.id, [{ title: 'B', teamId, state }]);
    }
  }
  const concealment = { teamIds: [hidden.id], readerId: reader.id };

  expect((await app.tasks.list({}, concealment)).total).toBe(16);
  await expectTrueTotals(app, concealment);
});

test('a word of one or two signs finds what a longer one would, in any script', async ({ app }) => {
  const titles = ['Fix the Zq pump', '会議室の予約', '50% off', 'a_b', 'c:\\d', 'Işık'];
  await app.tasks.createMany(
    null,
    titles.map((title) => ({ title })),
  );
  const found = async (search) => (await app.tasks.list({ search })).rows.map(({ title }) => title);

  for (const [index, search] of ['zq', '会議', '%', '_', '\\', 'ŞI'].entries())
    expect(await found(search), search).toEqual([titles[index]]);
  expect([await found('qz'), await found('q pu')]).toEqual([[], [titles[0]]]);
});
