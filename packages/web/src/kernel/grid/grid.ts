import type { Filtering, ListQuery, Page } from '@guildhall/application/kernel';
import type { z } from 'zod';
import { named } from '../forms/field.ts';
import { type Picked, pick } from '../forms/picker.ts';
import { type Action, type Cell, type Maybe, present } from '../pages/components.ts';
import { type PageContext, textOf } from '../pages/context.ts';
import type { Outcome } from '../pages/outcome.ts';
import { type View, view } from '../pages/view.ts';
import { parseQuery } from '../query-string.ts';
import { actionsFor, confirmBulk, tickedIn } from './bulk.ts';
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
  /** Filters that the query does not have, folded away until one is set. The page reads their values itself. */
  readonly further?: Readonly<Record<string, Filter>>;
  /** Things to do with the list as it is now filtered, drawn afresh with it. */
  readonly offers?: readonly Maybe<Action>[];
  /** Lets rows be ticked, for the bulk actions that modules offer to this list. */
  readonly bulk?: {
    readonly list: string;
    idOf(row: NoInfer<Row>): string;
    /** All that match, where that is cheaper than loading each page. */
    ids?(query: NoInfer<Query>): Promise<readonly string[]>;
  };
  /** The kind of import whose columns the export has, instead of the grid's. Rows must be that kind's records. */
  readonly exportAs?: string;
  /** False for a reader who may look, and not take the list away. */
  readonly exportable?: boolean;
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
  readonly further: readonly (Filter & { readonly name: string; readonly value: string })[];
  readonly offers: readonly Action[];
  readonly bulk:
    | {
        readonly state: readonly (readonly [string, string])[];
        readonly all: string;
        readonly actions: readonly { name: string; label: string; danger?: true }[];
      }
    | undefined;
  readonly headers: readonly {
    label: string;
    minor: boolean;
    labelled: boolean;
    href: string | undefined;
    order: ListQuery['order'] | undefined;
  }[];
  readonly rows: readonly {
    id: string | undefined;
    lead: Maybe<Action>;
    cells: readonly Cell[][];
    actions: readonly Action[];
  }[];
  readonly paging: Paging;
  readonly exports: { readonly label: string; readonly links: readonly { text: string; href: string }[] } | false;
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

/** The answer to a button of the bulk form. */
async function inBulk<Query extends ListQuery, Row>(
  context: PageContext,
  definition: Definition<Query, Row>,
  query: Query,
  back: string,
): Promise<{ exported: Exported } | { instead: Outcome } | undefined> {
  const [{ bulk, load }, ticked] = [definition, tickedIn(context)];
  if (!bulk) return undefined;
  const none = { instead: { to: back, notice: { tone: 'danger', text: context.t('grid.tickFirst') } } } as const;
  if (ticked?.length === 0) return none;
  if (textOf(context.query, 'bulk') === 'export') {
    // Ticked rows are on the page that the form was drawn with, unless the list has moved since.
    const tickedOf = (rows: readonly Row[]): Row[] => rows.filter((row) => ticked?.includes(bulk.idOf(row)));
    const near = ticked && tickedOf((await load(query)).rows);
    const rows = near?.length === ticked?.length ? near : tickedOf(await loadAll(load, query, (row) => row));
    return {
      exported: await exportOf(
        rows ? { ...definition, load: async () => ({ total: rows.length, rows }) } : definition,
        query,
        'csv',
      ),
    };
  }
  const ids = ticked ?? (await (bulk.ids?.(query) ?? loadAll(load, query, bulk.idOf)));
  return ids.length === 0 ? none : { instead: await confirmBulk(context, actionsFor(context, bulk.list), ids, back) };
}

/** The one grid: search, filters, sorting, paging and export, all done on the server. */
export async function grid<Query extends ListQuery, Row>(
  context: PageContext,
  definition: Definition<Query, Row> & NoInfer<Filtering<Query, Filter | false>>,
): Promise<View & { readonly exported?: Exported; readonly instead?: Outcome }> {
  const { columns, bulk, defaults = {}, exportable = true } = definition;
  const sent = { ...defaults, ...context.query };
  const filters = await Promise.all(
    named<Filter>(definition.filters ?? {}).map(async (filter) => {
      const picked = filter.picker ? await pick(context, filter.name, filter.picker, sent) : undefined;
      return { ...filter, picked, value: picked?.value ?? textOf(sent, filter.name) };
    }),
  );
  const further = named<Filter>(definition.further ?? {}).map((filter) => ({
    ...filter,
    value: textOf(sent, filter.name),
  }));
  const narrowing = {
    search: textOf(sent, 'search'),
    ...Object.fromEntries([...filters, ...further].map(({ name, value }) => [name, value])),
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

  const format = exportable && formatAskedFor(context);
  const actions = bulk ? actionsFor(context, bulk.list) : [];
  const isCounted = page.total < query.offset + countAhead(query);
  const shown = gridView({
    title: definition.title,
    path: context.path,
    query,
    searchable: 'search' in definition.schema.shape,
    sizes: [...new Set([10, 25, 50, 100, query.limit])].sort((a, b) => a - b),
    filters,
    further,
    offers: present(definition.offers),
    bulk:
      actions.length === 0
        ? undefined
        : {
            state: Object.entries({ ...state, offset: textOf(sent, 'offset') }).filter(
              ([name, value]) => value !== (defaults[name] ?? ''),
            ),
            all: context.t(isCounted ? 'grid.allCounted' : 'grid.allMatching', { count: page.total }),
            actions: [
              { name: 'export', label: context.t('grid.exportTicked') },
              ...actions.map(({ name, label, danger }) => ({ name, label: context.t(label), danger })),
            ],
          },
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
      id: bulk?.idOf(row),
      lead: definition.lead?.(row),
      cells: columns.map((column) => present([column.cell(row)].flat())),
      actions: present(definition.actions?.(row)),
    })),
    paging: pagingOf(context, query, page, (offset) => hrefWith({ offset: offset === 0 ? '' : String(offset) })),
    exports: exportable && {
      label: context.t(page.total < countAhead(query) ? 'grid.export' : 'grid.exportUpTo', { max: maximumExportRows }),
      links: exportFormats.map((each) => ({
        text: context.t(`grid.format.${each}`),
        href: hrefWith({ export: each }),
      })),
    },
    empty: definition.empty,
    narrowed: query.offset > 0 || Object.entries(narrowing).some(([name, value]) => value && value !== defaults[name]),
  });
  if (textOf(context.query, 'bulk')) return { ...shown, ...(await inBulk(context, definition, query, hrefWith({}))) };
  return format ? { ...shown, exported: await exportOf(definition, query, format) } : shown;
}
