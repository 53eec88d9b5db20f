import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';

const row = (code, parentCode, fields) => ({ code, name: code, parentCode, ...fields });

/** Each row belongs to the next, so that every parent comes after its child. */
const chain = (prefix, length) =>
  Array.from({ length }, (_, index) => row(`${prefix}${index}`, index + 1 < length ? `${prefix}${index + 1}` : null));

test('a parent may be a stored client, or any other row', async ({ app }) => {
  const stored = await app.clients.create(null, { code: 'TOP', name: 'Top' });
  const [child, middle] = await app.clients.createMany(null, [row('child', 'MIDDLE'), row('middle', 'top')]);
  expect([child.parentId, middle.parentId]).toEqual([middle.id, stored.id]);

  const [freed, turned, renamed] = await app.clients.updateMany(null, [
    { id: middle.id, changes: { parentCode: null } },
    { id: stored.id, changes: { parentCode: 'middle' } },
    { id: child.id, changes: { code: 'CHILD', name: 'Renamed' } },
  ]);
  expect([freed.parentId, turned.parentId, renamed.parentId]).toEqual([null, middle.id, middle.id]);
});

test('a refusal names every row and cause, and saves nothing', async ({ app }) => {
  await app.clients.delete(null, (await app.clients.create(null, { code: 'GONE', name: 'Gone' })).id);

  await expect(
    app.clients.createMany(null, [row('A'), row('B', null, { phone: 'x' }), { code: 'C' }]),
  ).rejects.toMatchObject(invalid({ '1.phone': 'client.badPhone', '2.name': 'validation.required' }));
  const rows = [row('A', 'B'), row('B', 'A'), row('a'), row('gone'), row('C', 'NONE'), row('D', 'GONE')];
  await expect(
    app.clients.createMany(null, [...rows, row('E', 'A', { address: { countryCode: 'ZZ' } })]),
  ).rejects.toMatchObject(
    invalid({
      '2.code': 'client.codeTaken',
      '3.code': 'client.codeTaken',
      '4.parentCode': 'client.noSuchParent',
      '0.parentCode': 'client.loop',
      '1.parentCode': 'client.loop',
      '5.parentCode': 'client.noSuchParent',
      '6.address.countryCode': 'place.notAvailable',
    }),
  );
  expect((await app.clients.list()).total).toBe(0);
});

test('a loop through stored clients is found, and a client is changed only once', async ({ app }) => {
  const { id } = (await app.clients.createMany(null, chain('C', 50))).at(-1);
  await expect(app.clients.updateMany(null, [{ id, changes: { parentCode: 'C0' } }])).rejects.toMatchObject(
    invalid({ '0.parentCode': 'client.loop' }),
  );
  const twice = ['One', 'Two'].map((name) => ({ id, changes: { name } }));
  await expect(app.clients.updateMany(null, twice)).rejects.toMatchObject(invalid({ '': 'client.repeated' }));
});

test('the statements of an import do not grow with its rows', async ({ app }) => {
  async function statementsFor(rows) {
    const before = app.statements.length;
    const created = await app.clients.createMany(null, rows);
    const changes = { parentCode: rows.at(-1).code, status: 'active' };
    await app.clients.updateMany(
      null,
      created.slice(0, -1).map(({ id }) => ({ id, changes })),
    );
    return app.statements.length - before;
  }
  expect(await statementsFor(chain('A', 500))).toBe(await statementsFor(chain('B', 5)));
});
