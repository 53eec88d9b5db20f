import type { Issue } from '@guildhall/domain/kernel';
import type { ReadingOptions } from '../../contracts/spreadsheets.ts';
import type { Format, Remarks } from '../../kernel/sheets/index.ts';
import { keyOf, wordsIn } from '../../kernel/sheets/index.ts';
import type { Headings, Match } from './headings.ts';

/** A column that is read. */
export interface Source {
  readonly index: number;
  readonly heading: string;
  readonly field: string;
  readonly format: Format;
  readonly remarks: Remarks;
  /** The column that says what each value is, as `Phone 1 - Label` does for `Phone 1 - Value`. */
  readonly labelIndex: number | undefined;
}

type Wanted = (Match & { readonly isChosen?: boolean }) | undefined;

/** They count in a column that the reader has chosen too: its prices are no less in dollars for that. */
function remarksIn(heading: string, { understand }: Format): Remarks {
  const all = wordsIn(heading.slice(0, 200)).flatMap((word) => understand?.(word) ?? []);
  return all.reduce((earlier, remarks) => Object.assign({}, remarks, earlier), {});
}

function labelIndexOf(titles: readonly string[], heading: string): number | undefined {
  const stem = keyOf(heading).replace(/value$/, '');
  const index = titles.findIndex((title) => [`${stem}label`, `${stem}type`].includes(keyOf(title)));
  return index < 0 ? undefined : index;
}

function wantedOf(headings: Headings, titles: readonly string[], chosen: ReadingOptions['columns'] = {}) {
  const [known, problems] = [Object.keys(headings.formats), [] as Issue[]];
  const wanted: Wanted[] = titles.map(headings.match);
  for (const [column, field] of Object.entries(chosen)) {
    const named = titles.includes(column) ? titles.indexOf(column) : titles.map(keyOf).indexOf(keyOf(column));
    const index = /^\d+$/.test(column) ? Number(column) - 1 : named;
    const rank = wanted[index]?.field === field ? wanted[index].rank : -1;
    if (titles[index] === undefined) problems.push({ field: 'columns', code: 'file.noColumn', params: { column } });
    else if (field === null) wanted[index] = undefined;
    else if (known.includes(field)) wanted[index] = { field, rank, isChosen: true };
    else problems.push({ field: 'columns', code: 'validation.choice', params: { choices: known.join(', ') } });
  }
  return { wanted, problems };
}

/** The columns to read, those for one field in their order. What the reader has chosen comes before the headings. */
export function sourcesOf(
  headings: Headings,
  titles: readonly string[],
  chosen: ReadingOptions['columns'],
): { sources: Source[]; problems: Issue[] } {
  const { wanted, problems } = wantedOf(headings, titles, chosen);
  const ranked = titles.flatMap((heading, index) => {
    const own = wanted[index];
    const format = own && headings.formats[own.field];
    if (!own || !format) return [];
    const { field, rank, isChosen } = own;
    if (!format.join && !isChosen && wanted.some((other) => other?.field === field && other.isChosen)) return [];
    const remarks = remarksIn(heading, format);
    return { index, heading, field, format, remarks, rank, labelIndex: labelIndexOf(titles, heading) };
  });
  for (const { index, heading, field, format, rank, remarks } of ranked) {
    const first = ranked.find(
      (each) => each.field === field && each.rank === rank && each.remarks.unit === remarks.unit,
    );
    if (first && first.index < index && !format.join) {
      problems.push({ field: 'columns', code: 'file.sameField', params: { first: first.heading, second: heading } });
    }
  }
  return { sources: ranked.sort((a, b) => a.rank - b.rank), problems };
}
