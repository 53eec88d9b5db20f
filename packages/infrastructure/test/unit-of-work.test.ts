import { sql as statement } from 'drizzle-orm';
import { expect } from 'vitest';
import { backoffMilliseconds } from '../src/kernel/database/transactions.ts';
import { tableRepository } from '../src/kernel/repository/table-repository.ts';
import { test as base, fields, tables } from './support/kernel.ts';

const test = base.extend({
  things: ({ database }, use) =>
    use(
      tableRepository(database, tables.identity, { entity: 'thing' }, ({ db }) => ({
        run: async (text) => db.execute(statement.raw(text)),
      })),
    ),
});
const names = async (things) => (await things.all()).map(({ name }) => name);

/** Runs a unit of work that inserts a row, and tells how it ended and how often it ran. */
async function attempt({ database, things }, then = async () => {}) {
  let runs = 0;
  const outcome = await database
    .unitOfWork(async () => {
      await things.insert(fields(`run ${++runs}`));
      await then(runs);
    })
    .then(
      () => 'ok',
      (error) => error.code ?? error.message,
    );
  return { outcome, runs, rows: await names(things) };
}

test('a nested unit joins the outer one, and fails it even if its error is caught', async ({ database, things }) => {
  const inner = async () => {
    await things.insert(fields('half'));
    throw new Error('Inner');
  };
  expect(await attempt({ database, things }, () => database.unitOfWork(inner).catch(() => {}))).toEqual({
    outcome: 'Inner',
    runs: 1,
    rows: [],
  });
});

test('a failed statement that is ignored does not pass for a commit', async ({ database, things }) => {
  const { outcome, rows } = await attempt({ database, things }, () => things.run('select 1 / 0').catch(() => {}));
  expect([outcome, rows]).toEqual([expect.stringContaining('rolled back'), []]);
});

test('a statement that outlives its unit is refused', async ({ database, things }) => {
  const [ended, straggler] = [Promise.withResolvers(), Promise.withResolvers()];
  await attempt({ database, things }, async () => {
    straggler.resolve(ended.promise.then(() => things.insert(fields('late'))));
    throw new Error('Early');
  });
  ended.resolve();
  await expect(straggler.promise).rejects.toThrow('after its unit of work had ended');
});

test('more units than connections take turns', async ({ database, things }) => {
  const work = () => database.unitOfWork(async () => things.get((await things.insert(fields('a'))).id));
  expect(await Promise.all(Array.from({ length: 40 }, work))).toHaveLength(40);
});

test('the loser of a deadlock runs again', async ({ database, things }) => {
  const rows = await things.insertMany([fields('a'), fields('b')]);
  const holding = [Promise.withResolvers(), Promise.withResolvers()];
  let runs = 0;
  const lockBoth = (own) =>
    database.unitOfWork(async () => {
      runs++;
      await things.run("set local deadlock_timeout = '50ms'");
      await things.lock(rows[own].id);
      holding[own].resolve();
      await holding[1 - own].promise;
      await things.lock(rows[1 - own].id);
    });

  await Promise.all([lockBoth(0), lockBoth(1)]);
  expect(runs).toBe(3);
});

test('a serialization failure runs again, on the newer data', async ({ database, things, sql }) => {
  const { id } = await things.insert(fields('a'));
  let runs = 0;
  await database.unitOfWork(async () => {
    await things.run('set transaction isolation level serializable');
    const thing = await things.get(id);
    if (++runs === 1) await sql`update trial.by_identity set name = 'b'`;
    await things.update({ ...thing, name: `${thing.name}c` });
  });
  expect([runs, await names(things)]).toEqual([2, ['bc']]);
});

test('a connection that is cut, or ended by the server, before the commit costs only a retry', async ({
  database,
  things,
  proxy,
}) => {
  const fail = (run) => {
    if (run === 1) proxy.cut('after', 'select 42');
    return things.run(run === 2 ? 'select pg_terminate_backend(pg_backend_pid())' : 'select 42');
  };
  expect(await attempt({ database, things }, fail)).toEqual({ outcome: 'ok', runs: 3, rows: ['run 3'] });
});

test.for([
  ['after', ['run 1']],
  ['before', []],
])(
  'a commit that loses its connection %s reaching the server is not run again',
  async ([when, rows], { database, things, proxy }) => {
    expect(await attempt({ database, things }, async () => proxy.cut(when, 'commit'))).toEqual({
      outcome: 'error.outcomeUnknown',
      runs: 1,
      rows,
    });
  },
);

test('retries end, and their pauses grow to a cap', async ({ database, things }) => {
  const alwaysFail = () => things.run("do $$ begin raise exception using errcode = '40001'; end $$");
  expect(await attempt({ database, things }, alwaysFail)).toEqual({ outcome: 'error.unavailable', runs: 8, rows: [] });

  for (const [index, longest] of [5, 10, 20, 40, 80, 160, 200, 200].entries()) {
    expect(backoffMilliseconds(index + 1)).toSatisfy((pause) => pause >= longest / 2 && pause <= longest);
  }
});
