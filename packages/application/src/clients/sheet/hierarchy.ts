import type { Client, ClientsService } from '../../contracts/clients.ts';
import { byId, fold } from '../../kernel/index.ts';

/** The clients with all their ancestors, by id. It takes a query for each level. */
export async function withAncestors(
  clients: ClientsService,
  some: readonly Client[],
): Promise<ReturnType<typeof byId<Client>>> {
  const known = byId(some);
  const missing = new Set(some.flatMap(({ parentId }) => (parentId === null || known.has(parentId) ? [] : parentId)));
  const parents = missing.size > 0 ? await clients.getByIds([...missing], { includeDeleted: true }) : [];
  return parents.length > 0 ? withAncestors(clients, [...some, ...parents]) : known;
}

export const keyOfCode = (code: unknown): string => fold(String(code));

/** How many ancestors each code has that has a parent, by its key. Infinite in a loop, and beneath one. */
export function depthsOf(links: readonly (readonly [code: unknown, parent: unknown])[]): ReadonlyMap<string, number> {
  const parents = new Map(
    links.flatMap(([code, parent]) => (code && parent ? [[keyOfCode(code), keyOfCode(parent)]] : [])),
  );
  const depths = new Map<string, number>();
  for (let top of parents.keys()) {
    const path: string[] = [];
    for (; parents.has(top) && !depths.has(top); top = parents.get(top) as string) {
      // Whoever meets this again on the way up has gone round a loop.
      depths.set(top, Number.POSITIVE_INFINITY);
      path.push(top);
    }
    const base = depths.get(top) ?? 0;
    for (const [index, each] of path.entries()) depths.set(each, base + path.length - index);
  }
  return depths;
}
