import type { Scope } from '@guildhall/application/kernel';
import type { Database } from '../database/database.ts';
import { isWithin } from '../repository/table-shape.ts';
import { writeMethods } from '../repository/writes.ts';
import type { EntitySet, StoreView } from './entity-set.ts';
import type { MemoryStore, Source } from './memory-store.ts';

/** A repository's reads, answered from memory. Giving `undefined` passes the question on to the repository. */
export type Answers<Port, Entity, Index extends string> = {
  readonly [Name in keyof Port]?: Port[Name] extends (...args: infer Args) => Promise<infer Result>
    ? (store: StoreView<Entity, Index>, ...args: Args) => Result | undefined
    : never;
};

export interface Tally {
  hits: number;
  misses: number;
}

type Method = (...args: unknown[]) => Promise<unknown>;

/**
 * Wraps a repository so that reads outside a unit of work come from its store, and every write reaches the store
 * after commit. The service above it cannot tell, and so cannot forget.
 */
export function cachingDecorator<Port extends Source<Entity>, Entity extends object, Index extends string>(
  { database, store, tally }: { database: Database; store: MemoryStore<Entity, Index>; tally: Tally },
  repository: Port,
  special: Answers<Port, Entity, Index>,
  evenInUnits: readonly (keyof Port)[] = [],
): Port {
  const { keyOf, textOf } = repository.shape;
  type Contents = EntitySet<Entity, Index>;

  // A key that the store lacks is asked of the table, because another instance may have added it a moment ago.
  function find({ byKey }: Contents, key: unknown, scope?: Scope): Entity | undefined {
    const entity = byKey.get(textOf(key));
    return entity && isWithin(entity, scope) ? entity : undefined;
  }

  function getByIds({ byKey }: Contents, keys: readonly unknown[], scope?: Scope): Entity[] | undefined {
    const found = new Set<Entity>();
    for (const key of keys) {
      const entity = byKey.get(textOf(key));
      if (!entity) return undefined;
      if (isWithin(entity, scope)) found.add(entity);
    }
    return [...found];
  }

  const all = ({ byKey }: Contents, scope?: Scope): Entity[] =>
    [...byKey.values()].filter((each) => isWithin(each, scope));

  const methods = repository as unknown as Readonly<Record<string, Method>>;
  const answers = { get: find, find, getByIds, all, ...special } as Record<string, (...args: unknown[]) => unknown>;
  const writers = new WeakSet<object>();
  const decorated: Record<string, unknown> = { ...methods };

  for (const [name, answer] of Object.entries(answers)) {
    const ask = methods[name] as Method;
    const mayLag = evenInUnits.includes(name as keyof Port);
    decorated[name] = async (...args: unknown[]) => {
      const unit = database.unitKey();
      if (unit && (!mayLag || writers.has(unit))) return ask(...args);
      const contents = store.contents();
      const known = contents && answer(contents, ...args);
      tally[known === undefined ? 'misses' : 'hits']++;
      return known ?? ask(...args);
    };
  }

  for (const name of [...writeMethods, 'mask', 'reassign']) {
    const write = methods[name] as Method;
    decorated[name] = (...args: unknown[]) =>
      database.unitOfWork(async () => {
        writers.add(database.unitKey() as object);
        const written = (await write(...args)) as Entity | Entity[];
        const keys = (Array.isArray(written) ? written : [written]).map(keyOf);
        database.afterCommit(() => store.refresh(keys));
        return written;
      });
  }

  return decorated as Port;
}
