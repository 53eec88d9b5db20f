import type { CodeFile } from './code-file.ts';

/** For each file, a name that it shares with exactly those that it is in a cycle with. This is Tarjan's algorithm. */
export function cyclesOf(code: readonly CodeFile[]): ReadonlyMap<string, string> {
  const targets = new Map(code.map(({ path, imports }) => [path, imports.flatMap(({ target }) => target ?? [])]));
  const [cycles, order, open] = [new Map<string, string>(), new Map<string, number>(), [] as string[]];

  function earliestFrom(path: string): number {
    if (cycles.has(path)) return Number.POSITIVE_INFINITY;
    const met = order.get(path);
    if (met !== undefined) return met;
    const own = order.size;
    order.set(path, own);
    open.push(path);
    const earliest = Math.min(own, ...(targets.get(path) ?? []).map(earliestFrom));
    if (earliest === own) for (const member of open.splice(open.lastIndexOf(path))) cycles.set(member, path);
    return earliest;
  }

  for (const { path } of code) earliestFrom(path);
  return cycles;
}
