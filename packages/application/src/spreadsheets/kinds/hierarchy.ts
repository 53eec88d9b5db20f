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

/** How many ancestors each code has, given the parent of each. Infinite in a loop, and beneath one. */
export function depthsOf(links: readonly (readonly [code: unknown, parent: unknown])[]): (code: unknown) => number {
  const key = (code: unknown): string => fold(String(code));
  const parents = new Map(links.flatMap(([code, parent]) => (code && parent ? [[key(code), key(parent)]] : [])));
  const depths = new Map<string, number>();
  return (code) => {
    const path: string[] = [];
    let top = key(code);
    for (; parents.has(top) && !depths.has(top); top = parents.get(top) as string) {
      // Whoever meets this again on the way up has gone round a loop.
      depths.set(top, Number.POSITIVE_INFINITY);
      path.push(top);
    }
    const base = depths.get(top) ?? 0;
    for (const [index, each] of path.entries()) depths.set(each, base + path.length - index);
    return base + path.length;
  };
}
