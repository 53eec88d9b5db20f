import { expect } from 'vitest';
import { createStores, listenForChanges } from '../src/kernel/index.ts';
import { tableRepository } from '../src/kernel/repository/table-repository.ts';
import { createMemoryStore } from '../src/kernel/stores/memory-store.ts';
import { test as base, fields, tables } from './support/kernel.ts';

const test = base.extend({
  async cached({ database, proxy }, use) {
    const stores = createStores(database, () => {});
    const cache = (table) =>
      stores.cache(
        tableRepository(database, table, { entity: 'thing' }, () => ({ named: async () => 'from the table' })),
        {
          indexes: { name: ({ name }) => name },
          answers: { named: (store, name) => store.where('name', name).length },
        },
      );
    const [codes, parts] = [cache(tables.code), cache(tables.composite)];
    await stores.start(listenForChanges(proxy.url));
    await use({ stores, codes, parts });
    await stores.stop();
  },
});

const thing = (code, name = code) => ({ code, ...fields(name) });
const names = async (repository) => (await repository.all()).map(({ name }) => name).sort();
const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 10 });
const isWarm = (stores) => () => stores.status().every(({ warm }) => warm);

test('a write is in the store when it returns, with its indexes', async ({ cached: { codes } }) => {
  const a = await codes.insert(thing('a', 'old'));
  await codes.update({ ...a, name: 'new' });
  expect([await codes.named('old'), await codes.named('new')]).toEqual([0, 1]);

  await codes.purge('a');
  await codes.insert(thing('a', 'again'));
  expect([await codes.named('new'), await codes.named('again')]).toEqual([0, 1]);
});

test('inside a unit of work, reads go to the database', async ({ cached: { codes }, database }) => {
  expect(await database.unitOfWork(() => codes.named('a'))).toBe('from the table');
});

test('changes made by hand arrive: insert, update, a new key, delete and truncate', async ({
  cached: { parts, stores },
  sql,
}) => {
  const steps = [
    ["insert into trial.by_parts values ('ES', 1, 'a', null, true), ('ES', 2, 'b', null, true)", ['a', 'b']],
    ["update trial.by_parts set name = 'c' where region = 1", ['b', 'c']],
    ["update trial.by_parts set region = 3, name = 'd' where region = 2", ['c', 'd']],
    ['delete from trial.by_parts where region = 1', ['d']],
    ['truncate trial.by_parts', []],
  ];
  for (const [statement, expected] of steps) {
    await sql.unsafe(statement);
    await eventually(() => names(parts)).toEqual(expected);
  }
  await eventually(stores.differences).toEqual([]);
});

test('a change made by hand makes older copies stale', async ({ cached: { codes }, sql }) => {
  const a = await codes.insert(thing('a'));
  await sql`update trial.by_code set name = 'by hand'`;
  await expect(codes.update(a)).rejects.toMatchObject({ code: 'error.staleVersion' });
});

test('nothing stays stale after the listener is cut off and a write is missed', async ({
  cached: { codes, stores },
  sql,
}) => {
  await codes.insert(thing('a'));
  await sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where application_name = 'guildhall-listener' and datname = current_database()`;
  await sql`update trial.by_code set name = 'missed'`;

  await eventually(() => codes.named('missed')).toBe(1);
  await eventually(isWarm(stores)).toBe(true);
  expect(await stores.differences()).toEqual([]);
});

test('a listener that goes silent is noticed, reads go to the table, and the store warms again', async ({
  cached: { codes, stores },
  sql,
  proxy,
}) => {
  await codes.insert(thing('a'));
  proxy.freezeListeners();
  await sql`update trial.by_code set name = 'missed'`;

  await eventually(() => codes.named('missed')).toBe('from the table');
  await eventually(isWarm(stores)).toBe(true);
  expect(await codes.named('missed')).toBe(1);
});

test('a store is not trusted once notifications stop, though the server still answers', async ({
  cached: { codes, stores },
  proxy,
}) => {
  proxy.dropNotifications(true);
  await eventually(() => codes.named('a')).toBe('from the table');
  proxy.dropNotifications(false);
  await eventually(isWarm(stores)).toBe(true);
});

test('a store whose refresh fails stops answering until it has reloaded', async ({ cached: { codes }, proxy }) => {
  // The write's own notification would reload the store before the test could look.
  proxy.freezeListeners();
  proxy.cut('before', '= any(');
  await codes.insert(thing('a'));

  expect(await codes.named('a')).toBe('from the table');
  await eventually(() => codes.named('a')).toBe(1);
});

test('a commit whose answer was lost still reaches the store', async ({ cached: { codes }, proxy }) => {
  proxy.freezeListeners();
  proxy.cut('after', 'commit');
  await expect(codes.insert(thing('a'))).rejects.toMatchObject({ code: 'error.outcomeUnknown' });
  expect(await names(codes)).toEqual(['a']);
});

test('a slow read of an older version never replaces a newer one', async ({ database }) => {
  const table = tableRepository(database, tables.code, { entity: 'thing' });
  const [hasRead, mayAnswer] = [Promise.withResolvers(), Promise.withResolvers()];
  let reads = 0;
  async function getByIds(...query) {
    const rows = await table.getByIds(...query);
    hasRead.resolve();
    if (++reads === 1) await mayAnswer.promise;
    return rows;
  }
  const store = createMemoryStore({ ...table, getByIds }, {}, () => {});
  const old = await table.insert(thing('a', 'old'));
  await store.reload();

  const slow = store.refresh(['a']);
  await hasRead.promise;
  await table.update({ ...old, name: 'new' });
  const quick = store.refresh(['a']);
  // A round trip, in which a second read would overtake the first if it could.
  await table.count();
  mayAnswer.resolve();
  await Promise.all([slow, quick]);
  expect(store.contents().byKey.get('a').name).toBe('new');
});

test('thousands of changes are read a part at a time, and an order follows without being sorted again', async ({
  database,
}) => {
  const table = tableRepository(database, tables.code, { entity: 'thing' });
  const readSizes = [];
  const getByIds = (keys, scope) => readSizes.push(keys.length) && table.getByIds(keys, scope);
  const store = createMemoryStore({ ...table, getByIds }, {}, () => {});
  const things = (from, length) =>
    Array.from({ length }, (_, index) => thing(`c${from + index}`, `n${((from + index) * 7919) % 10_007}`));
  let comparisons = 0;
  const byName = (a, b) => ++comparisons && (a.name < b.name ? -1 : Number(a.name > b.name));
  const inOrder = () => store.contents().ordered('name', byName);
  const old = await table.insertMany(things(0, 300));
  await store.reload();
  inOrder();

  await table.updateMany(old.slice(0, 100).map((each) => ({ ...each, name: `m${each.name}` })));
  for (const { code } of old.slice(100, 130)) await table.purge(code);
  await store.refresh([...old, ...(await table.insertMany(things(300, 2200)))].map(({ code }) => code));

  comparisons = 0;
  expect(inOrder().map(({ name }) => name)).toEqual(await names(table));
  expect([comparisons, readSizes]).toEqual([0, [1000, 1000, 500]]);
});
