import type { TableRepository } from '../repository/table-repository.ts';
import { createEntitySet, type EntitySet, type Indexes } from './entity-set.ts';

export interface MemoryStore<Entity, Index extends string> {
  /** Undefined while the store is cold, reloading or cut off from notifications. */
  contents(): EntitySet<Entity, Index> | undefined;
  /** Resolves once the store holds what a read begun after this call saw, or has gone cold. Never rejects. */
  refresh(keys: readonly unknown[]): Promise<void>;
  /** Goes cold, loads the whole table and warms up, trying again until it succeeds or is suspended. */
  reload(): Promise<void>;
  /** Goes cold until the next `reload`. */
  suspend(): void;
}

export type Source<Entity> = Pick<TableRepository<Entity, unknown>, 'shape' | 'all' | 'getByIds'>;

const everything = { includeDeleted: true } as const;
const retryMilliseconds = 250;
/** The rows of a large import are taken in a few at a time, so that requests are served in between. */
const keysInTurn = 1000;

/**
 * A copy of one table. Nothing is ever put into it but the result of a read of committed rows, and those reads run one
 * after another. So it cannot hold an uncommitted row, and an older version cannot overtake a newer one.
 */
export function createMemoryStore<Entity extends object, Index extends string>(
  source: Source<Entity>,
  indexes: Indexes<Entity, Index>,
  onFault: (error: unknown) => void,
  /** Hears at once whenever `contents` may give something else than before. */
  onChange: () => void = () => {},
): MemoryStore<Entity, Index> {
  const { keyOf, textOf } = source.shape;
  const keyed = (entities: readonly Entity[]): [string, Entity][] =>
    entities.map((each) => [textOf(keyOf(each)), each]);

  /** One stretch of unbroken notifications. Work begun for an earlier one is thrown away. */
  let period: { warm?: EntitySet<Entity, Index>; readonly stale: Map<string, unknown> } | undefined;
  let running: Promise<void> = Promise.resolve();
  let queued: Promise<void> | undefined;

  async function catchUp(contents: EntitySet<Entity, Index>, stale: Map<string, unknown>): Promise<void> {
    const keys = [...stale.values()];
    stale.clear();
    for (let start = 0; start < keys.length; start += keysInTurn) {
      const some = keys.slice(start, start + keysInTurn);
      const gone = some.map((key): [string, undefined] => [textOf(key), undefined]);
      contents.apply([
        ...new Map<string, Entity | undefined>([...gone, ...keyed(await source.getByIds(some, everything))]),
      ]);
      onChange();
    }
  }

  async function synchronise(): Promise<void> {
    const current = period;
    if (!current) return;
    try {
      const contents = current.warm ?? createEntitySet(indexes);
      if (!current.warm) {
        current.stale.clear();
        contents.apply(keyed(await source.all(everything)));
      }
      await catchUp(contents, current.stale);
      if (!current.warm) onChange();
      current.warm = contents;
    } catch (error) {
      current.warm = undefined;
      onChange();
      if (period !== current) return;
      onFault(error);
      setTimeout(() => period === current && schedule(), retryMilliseconds).unref();
    }
  }

  // Callers that arrive while a read is under way share the next one.
  function schedule(): Promise<void> {
    queued ??= running.then(() => {
      queued = undefined;
      running = synchronise();
      return running;
    });
    return queued;
  }

  return {
    contents: () => period?.warm,
    refresh(keys) {
      for (const key of keys) period?.stale.set(textOf(key), key);
      return schedule();
    },
    reload() {
      period = { stale: new Map() };
      onChange();
      return schedule();
    },
    suspend() {
      period = undefined;
      onChange();
    },
  };
}
