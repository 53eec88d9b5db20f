import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../database/database.ts';
import { type Answers, cachingDecorator, type Tally } from './caching-decorator.ts';
import type { ChangeFeed } from './change-feed.ts';
import type { Indexes } from './entity-set.ts';
import { createMemoryStore, type MemoryStore, type Source } from './memory-store.ts';
import { remembering } from './remembering.ts';

type EntityIn<Port> = Port extends { all(): Promise<readonly (infer Entity extends object)[]> } ? Entity : never;

interface StoreStatus extends Readonly<Tally> {
  readonly table: string;
  readonly warm: boolean;
  readonly size: number;
}

/** All the stores of one instance, and the feed that keeps them current. */
export interface Stores {
  /** Gives a repository a store and a caching decorator. Its table must announce its changes. */
  cache<Port extends Source<object>, Index extends string = never>(
    repository: Port,
    options?: {
      readonly indexes?: Indexes<EntityIn<Port>, Index>;
      readonly answers?: Answers<Port, EntityIn<Port>, NoInfer<Index>>;
      /** Reads that may be a moment old. The store answers them inside a unit of work too, until that writes the table. */
      readonly evenInUnits?: readonly (keyof Port)[];
    },
  ): Port;
  /**
   * Remembers the results of a read until any store changes. Only for one that depends on nothing but its arguments
   * and the stores: not on the clock, and not on a table without a store.
   */
  remember<Args extends unknown[], Result>(read: (...args: Args) => Promise<Result>): typeof read;
  /** Resolves after the first attempt to warm up. Until this is called, every read goes to the database. */
  start(feed: ChangeFeed): Promise<void>;
  stop(): Promise<void>;
  /** Reads every warm store afresh, after a change that went round the repositories. */
  reload(): Promise<void>;
  status(): StoreStatus[];
  /** Compares each store with its table, and describes what differs. */
  differences(): Promise<string[]>;
}

interface Registered {
  readonly source: Source<object>;
  readonly store: MemoryStore<object, string>;
  readonly tally: Tally;
}

export function createStores(database: Database, onFault: (error: unknown) => void): Stores {
  const byTable = new Map<string, Registered>();
  let stopFeed = async (): Promise<void> => {};

  function changed(table: string, values: readonly unknown[] | null): void {
    const found = byTable.get(table);
    if (!found) return;
    const { keyFields, keyOf } = found.source.shape;
    const key = values && keyOf(Object.fromEntries(keyFields.map(([field], index) => [field, values[index]])));
    void (key === null ? found.store.reload() : found.store.refresh([key]));
  }

  // Several reads of each request ask for the state, so the stores are gone through only after a change.
  let revision = 0;
  let areWarm: boolean | undefined;

  function moved(): void {
    revision++;
    areWarm = undefined;
  }

  function state(): number | undefined {
    if (database.inUnitOfWork()) return undefined;
    areWarm ??= [...byTable.values()].every(({ store }) => store.contents());
    return areWarm ? revision : undefined;
  }

  return {
    remember: (read) => remembering(state, read),

    cache<Port extends Source<object>>(
      source: Port,
      { indexes = {}, answers = {}, evenInUnits = [] as readonly (keyof Port)[] } = {},
    ): Port {
      const store = createMemoryStore<object, string>(source, indexes, onFault, moved);
      const registered: Registered = { source, store, tally: { hits: 0, misses: 0 } };
      byTable.set(source.shape.name, registered);
      moved();
      return cachingDecorator<Port, object, string>({ database, ...registered }, source, answers, evenInUnits);
    },

    start: (feed) =>
      new Promise((resolve) => {
        stopFeed = feed({
          changed,
          connected: () =>
            void Promise.all([...byTable.values()].map(({ store }) => store.reload())).then(() => resolve()),
          disconnected(cause) {
            for (const { store } of byTable.values()) store.suspend();
            if (cause) onFault(cause);
            resolve();
          },
        });
      }),

    stop: () => stopFeed(),

    reload: async () =>
      void (await Promise.all([...byTable.values()].map(({ store }) => store.contents() && store.reload()))),

    status: () =>
      [...byTable].map(([table, { store, tally }]) => {
        const contents = store.contents();
        return { table, warm: contents !== undefined, size: contents?.byKey.size ?? 0, ...tally };
      }),

    differences: async () => (await Promise.all([...byTable.values()].map(differencesOf))).flat(),
  };
}

async function differencesOf({ source, store }: Registered): Promise<string[]> {
  const { name, keyOf, textOf } = source.shape;
  const rows = new Map((await source.all({ includeDeleted: true })).map((row) => [textOf(keyOf(row)), row]));
  const held = store.contents()?.byKey;
  if (!held) return [`${name} is cold`];
  return [...new Set([...rows.keys(), ...held.keys()])]
    .filter((key) => !isDeepStrictEqual(rows.get(key), held.get(key)))
    .map((key) => `${name} ${key} differs`);
}
