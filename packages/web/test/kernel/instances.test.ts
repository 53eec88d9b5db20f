import * as fc from 'fast-check';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';

const index = fc.nat(3);
const step = fc.record({
  instance: fc.nat(1),
  verb: fc.constantFrom(
    'rename',
    'suspend',
    'reinstate',
    'delete',
    'restore',
    'join',
    'leave',
    'grant',
    'token',
    'byHand',
    'read',
    'read',
  ),
  person: index,
  team: index,
  rollBack: fc.boolean(),
});

class RolledBack extends Error {}

test('after concurrent writes, rollbacks and reads on two instances, every store equals its tables', async ({
  instances,
  sql,
}) => {
  const given = createGiven(instances[0]);
  const people = await Promise.all([0, 1, 2, 3].map(() => given.person()));
  const teams = await Promise.all([0, 1, 2, 3].map(() => given.team({ joining: 'open' })));
  const done = new Set();
  let count = 0;

  async function run({ instance, verb, person, team, rollBack }) {
    const app = instances[instance];
    const [{ id }, teamId] = [people[person], teams[team].id];
    const name = `${rollBack ? 'Never' : 'Name'} ${++count}`;
    const read = () => app.people.get(id, { includeDeleted: true });
    if (verb === 'byHand') return sql`update people.people set city = ${name} where id = ${id}`;
    if (verb === 'read') {
      const [first, roster, second] = [await read(), await app.teams.members(teamId), await read()];
      expect([first, ...roster.rows].filter((each) => each.name.startsWith('Never'))).toEqual([]);
      return expect(second.version).toBeGreaterThanOrEqual(first.version);
    }
    const write = {
      rename: () => app.people.update(null, id, { name }),
      suspend: () => app.people.suspend(null, id, { reason: name }),
      reinstate: () => app.people.reinstate(null, id),
      delete: () => app.people.delete(null, id),
      restore: () => app.people.restore(null, id),
      join: () => app.teams.join(id, teamId),
      leave: () => app.teams.removeMember(null, teamId, id),
      grant: () => app.roles.grant(null, { personId: id, role: 'Board' }),
      token: () => app.identity.createToken(null, id, { label: name }),
    }[verb];
    try {
      const written = await app.unitOfWork(async () => {
        const result = await write();
        if (rollBack) throw new RolledBack();
        return result;
      });
      done.add(verb);
      if (written?.email)
        expect((await read()).version, 'a writer reads its own write').toBeGreaterThanOrEqual(written.version);
    } catch (error) {
      // A random step often breaks a rule, which is one more rollback.
      if (
        !(
          error instanceof RolledBack ||
          /^(person|team|role)\.|notFound|notDeleted|invalidInput|staleVersion/.test(error.code)
        )
      )
        throw error;
    }
  }

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 25 }), async (steps) => {
      await Promise.all(steps.map(run));
      for (const { guildhall } of instances)
        await expect.poll(guildhall.stores.differences, { timeout: 5000, interval: 5 }).toEqual([]);
    }),
    { seed: 20_300_301, numRuns: 40, endOnFailure: true },
  );
  expect(done.size, 'nearly every kind of write was committed').toBeGreaterThanOrEqual(8);
});

test('the comparison that ends every test notices a write that no store heard of', async ({ app, given, sql }) => {
  const { id } = await given.person();
  await sql`update people.people set name = 'Unheard'`;
  expect(await app.guildhall.stores.differences()).toEqual([`people.people ${id} differs`]);
  await app.people.update(null, id, { name: 'Heard' });
});

test('the check on every statement notices one that leaves its schema', async ({ app }) => {
  const stray = app.guildhall.database.builderFor('tasks').execute('select name from people.people');
  await expect(stray).rejects.toMatchObject({ cause: { message: expect.stringContaining('people.people') } });
});
