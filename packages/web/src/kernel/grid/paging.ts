import type { ListQuery, Page } from '@guildhall/application/kernel';
import type { Reader } from '../language/reader.ts';

/**
 * How far past the current page a grid counts. Counting a million rows to show 25 would be most of its cost, and the
 * matches of a search cost more to count than rows do.
 */
export const countAhead = ({ search }: ListQuery): number => (search ? 1000 : 10_000);

export interface Paging {
  readonly summary: string;
  readonly previous: string | undefined;
  readonly next: string | undefined;
  readonly pages: readonly { readonly number: string; readonly href: string; readonly current: boolean }[];
}

export function pagingOf(
  reader: Reader,
  query: ListQuery,
  { total, rows }: Page<unknown>,
  hrefAt: (offset: number) => string,
): Paging {
  const { offset, limit } = query;
  const current = Math.floor(offset / limit);
  const count = Math.ceil(total / limit);
  const first = Math.max(0, Math.min(current - 2, count - 5));
  const shown = count > 1 ? Array.from({ length: Math.min(5, count) }, (_, index) => first + index) : [];
  const range = { from: offset + 1, to: offset + rows.length, total };
  return {
    summary: reader.t(total >= offset + countAhead(query) ? 'grid.rangeOfMany' : 'grid.range', range),
    previous: offset > 0 ? hrefAt(Math.max(0, offset - limit)) : undefined,
    next: offset + limit < total ? hrefAt(offset + limit) : undefined,
    pages: shown.map((page) => ({
      number: reader.number(page + 1),
      href: hrefAt(page * limit),
      current: page === current,
    })),
  };
}
