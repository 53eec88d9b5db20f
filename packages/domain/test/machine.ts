import * as fc from 'fast-check';
import { expect } from 'vitest';
import { RuleViolation } from '../src/kernel/index.ts';

export const now = '2030-03-01T12:00:00.000Z';

/**
 * Walks a state machine at random. `table` gives each state's moves and where they lead; every other move must be
 * refused. No move may change what it was given, and `holds` must be true after each.
 */
export function expectMachine({ start, moves, table, stateOf = ({ state }) => state, holds = () => true }) {
  const tried = new Set();
  const walk = fc.array(fc.constantFrom(...Object.keys(moves)), { maxLength: 30, size: 'max' });

  function follow(entity, name) {
    const from = stateOf(Object.freeze(entity));
    tried.add(`${from} ${name}`);
    if (!table[from][name]) {
      expect(() => moves[name](entity), `${name} when ${from}`).toThrow(RuleViolation);
      return entity;
    }
    const next = moves[name](entity);
    expect([name, from, stateOf(next), next.id, holds(next)]).toEqual([name, from, table[from][name], entity.id, true]);
    return next;
  }

  fc.assert(
    fc.property(fc.constantFrom(...[start].flat()), walk, (first, names) => void names.reduce(follow, first)),
    { seed: 1, numRuns: 100 },
  );
  expect(tried.size, 'every move was tried in every state').toBe(Object.keys(table).length * Object.keys(moves).length);
}
