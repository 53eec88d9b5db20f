/** Knows which keys several entities have, without looking at the many that only one has. */
export interface Grouping<Entity> {
  add(entity: Entity): void;
  drop(entity: Entity): void;
  shared(): Entity[][];
}

export function createGrouping<Entity>(
  keysOf: (entity: Entity) => readonly string[],
  entities: Iterable<Entity>,
): Grouping<Entity> {
  const [alone, together] = [new Map<string, Entity>(), new Map<string, Set<Entity>>()];

  function add(entity: Entity): void {
    for (const key of new Set(keysOf(entity))) {
      const first = alone.get(key);
      if (first !== undefined) together.set(key, new Set([first]));
      if (together.get(key)?.add(entity)) alone.delete(key);
      else alone.set(key, entity);
    }
  }

  function drop(entity: Entity): void {
    for (const key of keysOf(entity)) if (!together.get(key)?.delete(entity)) alone.delete(key);
  }

  for (const entity of entities) add(entity);
  return { add, drop, shared: () => [...together.values()].flatMap((group) => (group.size > 1 ? [[...group]] : [])) };
}
