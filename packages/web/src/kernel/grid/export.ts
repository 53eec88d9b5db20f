import { type Language, type ListQuery, maximumPageSize, type Page, parse } from '@guildhall/application/kernel';
import { type Actor, RuleViolation } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type PageContext, textOf } from '../pages/context.ts';
import type { Download, Outcome } from '../pages/outcome.ts';
import type { View } from '../pages/view.ts';

export const exportFormats = ['csv', 'xlsx'] as const;
export const maximumExportRows = 100_000;

interface Options {
  readonly format: (typeof exportFormats)[number];
  readonly language: Language;
}

export type ExportedRow = readonly (string | { readonly decimal: string })[];

/** Makes the files. */
export interface Exporter {
  /** Whether a file of these records needs a fresh sign-in. */
  isSensitive?(kind: string): boolean;
  exportTable(rows: readonly ExportedRow[], options: Options): Promise<Download['file']>;
  exportRecords(
    kind: string,
    records: readonly object[],
    options: Options,
    actor: Actor | undefined,
  ): Promise<Download['file']>;
}

/** What a grid's view carries when the address asks for a file. */
export type Exported = { readonly format: Options['format'] } & (
  | { readonly rows: readonly ExportedRow[] }
  | { readonly kind: string; readonly records: readonly object[] }
);

const exportQuery = z.object({ export: z.enum(exportFormats).optional() });

export function formatAskedFor({ query }: PageContext): Options['format'] | undefined {
  const asked = textOf(query, 'export');
  return asked ? parse(exportQuery, { export: asked }).export : undefined;
}

/** Every page of a list. One that is too long is refused, since a file that ends early looks complete. */
export async function loadAll<Query extends ListQuery, Row, Item>(
  load: (query: Query) => Promise<Page<Row>>,
  query: Query,
  convert: (row: Row) => Item,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let offset = 0; ; offset += maximumPageSize) {
    const countUpTo = offset === 0 ? maximumExportRows + 1 : offset + maximumPageSize + 1;
    const { total, rows } = await load({ ...query, limit: maximumPageSize, offset, countUpTo });
    if (total > maximumExportRows) throw new RuleViolation('grid.tooManyRows', { params: { max: maximumExportRows } });
    items.push(...rows.map(convert));
    if (total <= offset + maximumPageSize) return items;
  }
}

/** Answers with the file, or the bulk confirmation, of a page's grid. So a page needs no route or access check for those. */
export async function orExport(outcome: Outcome, context: PageContext, exporter: Exporter): Promise<Outcome> {
  if (!('main' in outcome)) return outcome;
  const views: readonly (View & { readonly exported?: Exported; readonly instead?: Outcome })[] = [
    ...outcome.main,
    ...(outcome.aside ?? []),
  ];
  const exported = views.find((view) => view.exported)?.exported;
  if (!exported) return views.find((view) => view.instead)?.instead ?? outcome;
  if ('kind' in exported && exporter.isSensitive?.(exported.kind)) context.expectFreshSignIn?.();
  const options = { format: exported.format, language: context.language };
  const file = await ('rows' in exported
    ? exporter.exportTable(exported.rows, options)
    : exporter.exportRecords(exported.kind, exported.records, options, context.actor));
  return { file: { ...file, name: `${outcome.title}.${exported.format}` } };
}
