import { type ReadingOptions, readingOptions } from '@guildhall/application/contracts/spreadsheets';
import { parse } from '@guildhall/application/kernel';
import type { PageContext } from '../kernel/index.ts';

/** The preview's choices, which live in its address. The select `column.2` gives the second column its field. */
export function chosenIn({ query }: PageContext): Record<string, string> {
  const names = /^(column\.\d+|dateOrder|decimalMark|encoding|sheet|headerRow|layout|teams)$/;
  const sent = Object.entries(query).filter(([name]) => names.test(name));
  return Object.fromEntries(sent.map(([name, value = '']) => [name, String(value)]));
}

/** Tells one header from another, since columns that were chosen under one mean nothing under the next. */
export const layoutOf = ({ sheet = '', headerRow = '', encoding = '' }: Readonly<Record<string, string>>): string =>
  [sheet, headerRow, encoding].join('/');

export function optionsIn(context: PageContext): ReadingOptions {
  const chosen = chosenIn(context);
  const { dateOrder, decimalMark, encoding, sheet, headerRow, layout, teams, ...selects } = chosen;
  const columns = Object.entries(layout === layoutOf(chosen) ? selects : {});
  return parse(readingOptions, {
    columns: Object.fromEntries(columns.map(([name, field]) => [name.slice('column.'.length), field || null])),
    language: context.language,
    createTeams: teams === 'create' || undefined,
    dateOrder: dateOrder || undefined,
    decimalMark: decimalMark || undefined,
    encoding: encoding || undefined,
    sheet: sheet || undefined,
    headerRow: headerRow ? Number(headerRow) : undefined,
  });
}
