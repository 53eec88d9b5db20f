import type { Filtering, ListQuery, Page } from '@guildhall/application/kernel';
import type { z } from 'zod';
import { named } from '../forms/field.ts';
import { type Picked, pick } from '../forms/picker.ts';
import { type Action, type Cell, type Maybe, present } from '../pages/components.ts';
import { type PageContext, textOf } from '../pages/context.ts';
import { type View, view } from '../pages/view.ts';
import { parseQuery } from '../query-string.ts';
import {
  type Exported,
  type ExportedRow,
  exportFormats,
  formatAskedFor,
  loadAll,
  maximumExportRows,
} from './export.ts';
import type { Filter } from './filters.ts';
import { countAhead, type Paging, pagingOf } from './paging.ts';

interface Column<Row, Sort> {
  readonly label: string;
  readonly sort?: Sort;
  /** Left out on a phone. */
  readonly minor?: boolean;
  /** On a phone, which shows no headings, the label goes in front. For columns that would look alike. */
  readonly labelled?: boolean;
  /** The number that an export has instead of the cell's text, such as `12.50`. */
  decimal?(row: Row): string;
  cell(row: Row): Maybe<Cell> | readonly Maybe<Cell>[];
}

interface Definition<Query extends ListQuery, Row> {
  /** Shown above the grid when it is not the only thing on its page. */
  readonly title?: string;
  /** The contract's list query. The grid's state is those same parameters, in the URL. */
  readonly schema: z.ZodType<Query> & Pick<z.ZodObject, 'shape'>;
  /** Parameters that apply when the URL does not have them. */
  readonly defaults?: Readonly<Record<string, string>>;
  load(query: Query): Promise<Page<Row>>;
  /** The first column names the row. On a phone, the others flow beneath it. */
  readonly columns: readonly Column<NoInfer<Row>, NoInfer<Query['sort']>>[];
  lead?(row: NoInfer<Row>): Maybe<Action>;
  actions?(row: NoInfer<Row>): readonly Maybe<Action>[];
  /** The kind of import whose columns the export has, instead of the grid's. Rows must be that kind's records. */
  readonly exportAs?: string;
  /** Says what to do next when there is nothing to list. */
  readonly empty: string;
}

interface GridModel {
  readonly title: string | undefined;
  readonly path: string;
  readonly query: ListQuery;
  readonly searchable: boolean;
  readonly sizes: readonly number[];
  readonly filters: readonly (Filter & {
    readonly name: string;
    readonly value: string;
    readonly picked: Picked | undefined;
  })[];
  readonly headers: readonly {
    label: string;
    minor: boolean;
    labelled: boolean;
    href: string | undefined;
    order: ListQuery['order'] | undefined;
  }[];
  readonly rows: readonly { lead: Maybe<Action>; cells: readonly Cell[][]; actions: readonly Action[] }[];
  readonly paging: Paging;
  readonly exports: { readonly label: string; readonly links: readonly { text: string; href: string }[] };
  readonly empty: string;
  readonly narrowed: boolean;
}

const gridView = view<GridModel>('kernel/grid');

async function exportOf<Query extends ListQuery, Row>(
  { load, columns, exportAs }: Definition<Query, Row>,
  query: Query,
  format: Exported['format'],
): Promise<Exported> {
  if (exportAs) return { format, kind: exportAs, records: await loadAll(load, query, (row) => row as object) };
  const valuesOf = (row: Row): ExportedRow =>
    columns.map((column) =>
      column.decimal
        ? { decimal: column.decimal(row) }
        : present([column.cell(row)].flat())
            .map(({ text }) => text)
            .join(', '),
    );
  return { format, rows: [columns.map(({ label }) => label), ...(await loadAll(load, query, valuesOf))] };
}

/** The one grid: search, filters, sorting, paging and export, all done on the server. */
export async function grid<Query extends ListQuery, Row>(
  context: PageContext,
  definition: Definition<Query, Row> & NoInfer<Filtering<Query, Filter | false>>,
): Promise<View & { readonly exported?: Exported }> {
  const { columns, defaults = {} } = definition;
  const sent = { ...defaults, ...context.query };
  const filters = await Promise.all(
    named<Filter>(definition.filters ?? {}).map(async (filter) => {
      const picked = filter.picker ? await pick(context, filter.name, filter.picker, sent) : undefined;
      return { ...filter, picked, value: picked?.value ?? textOf(sent, filter.name) };
    }),
  );
  const narrowing = {
    search: textOf(sent, 'search'),
    ...Object.fromEntries(filters.map(({ name, value }) => [name, value])),
  };
  const state = {
    ...narrowing,
    sort: textOf(sent, 'sort'),
    order: textOf(sent, 'order'),
    limit: textOf(sent, 'limit'),
  };

  const query = parseQuery(definition.schema, { ...state, offset: sent.offset }, context.language);
  const page = await definition.load({ ...query, countUpTo: query.offset + countAhead(query) });

  function hrefWith(changes: Readonly<Record<string, string>>): string {
    const differing = Object.entries({ ...state, ...changes }).filter(
      ([name, value]) => value !== (defaults[name] ?? ''),
    );
    return differing.length === 0 ? context.path : `${context.path}?${new URLSearchParams(differing)}`;
  }

  const format = formatAskedFor(context);
  const shown = gridView({
    title: definition.title,
    path: context.path,
    query,
    searchable: 'search' in definition.schema.shape,
    sizes: [...new Set([10, 25, 50, 100, query.limit])].sort((a, b) => a - b),
    filters,
    headers: columns.map(({ label, sort, minor = false, labelled = false }) => {
      const order = sort === query.sort ? query.order : undefined;
      return {
        label,
        minor,
        labelled,
        order,
        href: sort && hrefWith({ sort, order: order === 'asc' ? 'desc' : 'asc' }),
      };
    }),
    rows: page.rows.map((row) => ({
      lead: definition.lead?.(row),
      cells: columns.map((column) => present([column.cell(row)].flat())),
      actions: present(definition.actions?.(row)),
    })),
    paging: pagingOf(context, query, page, (offset) => hrefWith({ offset: offset === 0 ? '' : String(offset) })),
    exports: {
      label: context.t(page.total < countAhead(query) ? 'grid.export' : 'grid.exportUpTo', { max: maximumExportRows }),
      links: exportFormats.map((each) => ({
        text: context.t(`grid.format.${each}`),
        href: hrefWith({ export: each }),
      })),
    },
    empty: definition.empty,
    narrowed: query.offset > 0 || Object.entries(narrowing).some(([name, value]) => value && value !== defaults[name]),
  });
  return format ? { ...shown, exported: await exportOf(definition, query, format) } : shown;
}
