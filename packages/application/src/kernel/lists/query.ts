import { z } from 'zod';
import { line } from '../validation/fields.ts';

export const languages = ['en', 'es', 'tr'] as const;
export type Language = (typeof languages)[number];

export const defaultPageSize = 25;
export const maximumPageSize = 500;

export interface Page<Row> {
  readonly total: number;
  readonly rows: readonly Row[];
}

export interface ListQuery<Sort extends string = string> {
  readonly search?: string;
  readonly sort: Sort;
  readonly order: 'asc' | 'desc';
  readonly limit: number;
  readonly offset: number;
  readonly countUpTo?: number;
  readonly language: Language;
}

/** What a query has besides the parameters of every list. */
export type FilterName<Query> = Exclude<keyof Query, keyof ListQuery>;

/** Demands an entry for each of a query's filters, so that one which the contract gains cannot be passed over. */
export type Filtering<Query, Entry, Entries = Readonly<Record<FilterName<Query>, Entry>>> = [
  FilterName<Query>,
] extends [never]
  ? { readonly filters?: undefined }
  : { readonly filters: Entries };

/** The parameters that every list takes. The first sort is the default. */
export function listQuery<const Sorts extends readonly [string, ...string[]]>(
  sorts: Sorts,
  defaultOrder: 'asc' | 'desc' = 'asc',
) {
  return z.object({
    search: line(200).optional().describe('Words that must all occur. Case and accents are ignored.'),
    sort: z.enum(sorts).default(sorts[0] as never),
    order: z.enum(['asc', 'desc']).default(defaultOrder),
    limit: z.int().min(1).max(maximumPageSize).default(defaultPageSize),
    offset: z.int().min(0).max(1_000_000_000).default(0),
    countUpTo: z.int().min(1).optional().describe('Stop counting `total` here, which is faster on a very long list.'),
    language: z.enum(languages).default('en').describe('The alphabet to sort by. Over HTTP: `Accept-Language`.'),
  });
}

export function pageSchema<Row extends z.ZodType>(row: Row) {
  return z.object({ total: z.int(), rows: z.array(row).readonly() });
}
