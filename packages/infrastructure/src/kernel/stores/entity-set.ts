import type { Compare } from '@guildhall/application/kernel';
import { createGrouping, type Grouping } from './grouping.ts';

export type Indexes<Entity, Name extends string> = Readonly<
  Record<Name, (entity: Entity) => string | readonly string[] | null>
>;

/** What a caching decorator reads from. It includes soft-deleted entities. */
export interface StoreView<Entity, Index extends string> {
  where(index: Index, value: string): Entity[];
  whereAny(index: Index, values: readonly string[]): Entity[];
  /** Every entity, in a total order that is sorted on first use and then kept up. `name` identifies `compare`. */
  ordered(name: string, compare: Compare<Entity>): readonly Entity[];
  /** The entities that share a key, by key. It is indexed on first use and then kept up. `name` identifies `keysOf`. */
  sharing(name: string, keysOf: (entity: Entity) => readonly string[]): Entity[][];
  /** A value worked out from this store alone, and kept until it next changes. `name` identifies `derive`. */
  derived<Value>(name: string, derive: () => Value): Value;
}

export interface EntitySet<Entity, Index extends string> extends StoreView<Entity, Index> {
  readonly byKey: ReadonlyMap<string, Entity>;
  /** Puts each entity under its key, or removes the key if there is none. No key comes twice. */
  apply(changes: readonly (readonly [key: string, entity: Entity | undefined])[]): void;
}

/** Past this many changes at once, one pass over an order is quicker than moving entities one by one. */
const mergeFrom = 50;

/** A map by key, with secondary indexes and sort orders that follow it. */
export function createEntitySet<Entity, Index extends string>(
  indexes: Indexes<Entity, Index>,
): EntitySet<Entity, Index> {
  const byKey = new Map<string, Entity>();
  const buckets = new Map((Object.keys(indexes) as Index[]).map((name) => [name, new Map<string, Entity[]>()]));
  const orders = new Map<string, { readonly compare: Compare<Entity>; entities: Entity[] }>();
  const groupings = new Map<string, Grouping<Entity>>();
  const derivations = new Map<string, unknown>();

  function valuesOf(name: Index, entity: Entity): readonly string[] {
    const values = indexes[name](entity) ?? [];
    return typeof values === 'string' ? [values] : values;
  }

  function add(entity: Entity): void {
    for (const grouping of groupings.values()) grouping.add(entity);
    for (const [name, byValue] of buckets) {
      for (const value of valuesOf(name, entity)) {
        const bucket = byValue.get(value);
        if (bucket) bucket.push(entity);
        else byValue.set(value, [entity]);
      }
    }
  }

  function drop(entity: Entity): void {
    for (const grouping of groupings.values()) grouping.drop(entity);
    for (const [name, byValue] of buckets) {
      for (const value of valuesOf(name, entity)) {
        const bucket = byValue.get(value);
        bucket?.splice(bucket.indexOf(entity), 1);
        if (bucket?.length === 0) byValue.delete(value);
      }
    }
  }

  function reorder(dropped: ReadonlySet<Entity>, added: readonly Entity[]): void {
    for (const order of orders.values()) {
      const { compare, entities } = order;
      if (dropped.size + added.length > mergeFrom) {
        const kept = dropped.size === 0 ? entities : entities.filter((each) => !dropped.has(each));
        order.entities = merged(kept, added.toSorted(compare), compare);
      } else {
        for (const entity of dropped) entities.splice(positionOf(entity, entities, compare), 1);
        for (const entity of added) entities.splice(positionOf(entity, entities, compare), 0, entity);
      }
    }
  }

  return {
    byKey,
    where: (index, value) => buckets.get(index)?.get(value)?.slice() ?? [],

    whereAny(index, values) {
      const found: Entity[] = [];
      for (const value of new Set(values))
        for (const entity of buckets.get(index)?.get(value) ?? []) found.push(entity);
      return found;
    },

    ordered(name, compare) {
      const order = orders.get(name) ?? { compare, entities: [...byKey.values()].sort(compare) };
      orders.set(name, order);
      return order.entities;
    },

    sharing(name, keysOf) {
      const grouping = groupings.get(name) ?? createGrouping(keysOf, byKey.values());
      groupings.set(name, grouping);
      return grouping.shared();
    },

    derived<Value>(name: string, derive: () => Value): Value {
      if (!derivations.has(name)) derivations.set(name, derive());
      return derivations.get(name) as Value;
    },

    apply(changes) {
      derivations.clear();
      const [dropped, added] = [new Set<Entity>(), [] as Entity[]];
      for (const [key, entity] of changes) {
        const previous = byKey.get(key);
        if (previous) {
          drop(previous);
          dropped.add(previous);
        }
        if (entity) {
          byKey.set(key, Object.freeze(entity));
          add(entity);
          added.push(entity);
        } else byKey.delete(key);
      }
      reorder(dropped, added);
    },
  };
}

/** Each newcomer's place is searched for, since comparing names costs far more than copying. */
function merged<Entity>(sorted: readonly Entity[], newcomers: readonly Entity[], compare: Compare<Entity>): Entity[] {
  const result = new Array<Entity>(sorted.length + newcomers.length);
  let [from, to] = [0, 0];
  for (const entity of newcomers) {
    for (const end = positionOf(entity, sorted, compare); from < end; ) result[to++] = sorted[from++] as Entity;
    result[to++] = entity;
  }
  while (from < sorted.length) result[to++] = sorted[from++] as Entity;
  return result;
}

function positionOf<Entity>(entity: Entity, sorted: readonly Entity[], compare: Compare<Entity>): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(sorted[middle] as Entity, entity) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
