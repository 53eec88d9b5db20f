import type { Id } from '../kernel/index.ts';

/** The clients that would be their own ancestors. No client is visited twice, however long the lines are. */
export function inLoops(parents: ReadonlyMap<Id, Id | null>): Set<Id> {
  const visited = new Set<Id>();
  const looped = new Set<Id>();
  for (const start of parents.keys()) {
    const line: Id[] = [];
    let id: Id | null = start;
    while (id !== null && !visited.has(id)) {
      visited.add(id);
      line.push(id);
      id = parents.get(id) ?? null;
    }
    const closesAt = id === null ? -1 : line.indexOf(id);
    if (closesAt >= 0) for (const each of line.slice(closesAt)) looped.add(each);
  }
  return looped;
}
