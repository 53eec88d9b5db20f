import type { Issue } from '@guildhall/domain/kernel';
import type { Kind } from '@guildhall/domain/spreadsheets';
import type { ReadingOptions, Translate } from '../../contracts/spreadsheets.ts';
import { languages } from '../../kernel/index.ts';
import { wordsOf } from '../formats/choices.ts';
import { textOf } from '../formats/format.ts';
import { keyOf } from '../formats/text.ts';
import type { Cell } from '../ports.ts';

interface Match {
  readonly field: string;
  /** Between two columns for one field the lower wins, so that Phone comes before Mobile. */
  readonly rank: number;
}

export interface Headings {
  count(cells: readonly Cell[]): number;
  /** The field of each column, or null. What the reader has chosen comes before what the headings say. */
  assign(
    headings: readonly string[],
    chosen: ReadingOptions['columns'],
  ): { fields: (string | null)[]; problems: Issue[] };
}

export function headingsOf(translate: Translate, kind: Kind, known: readonly string[]): Headings {
  const matches = new Map<string, Match>();
  for (const field of known) {
    const spellings = wordsOf(translate, `spellings.${kind}.${field}`);
    for (const [index, word] of spellings.entries()) matches.set(keyOf(word), { field, rank: index + 1 });
  }
  for (const field of known) {
    const labels = languages.map((language) => translate(language, `column.${kind}.${field}`));
    for (const word of [field, ...labels]) matches.set(keyOf(word), { field, rank: 0 });
  }

  /** A remark in brackets, as in `Price (€)`, counts only where it is part of a known heading. */
  function match(heading: string): Match | undefined {
    const exact = matches.get(keyOf(heading));
    const loose = exact ?? matches.get(keyOf(heading.replace(/[([][^()[\]]*[)\]]/g, '')));
    return exact ?? (loose && { field: loose.field, rank: loose.rank + matches.size });
  }

  return {
    count: (cells) => new Set(cells.flatMap((cell) => match(textOf(cell))?.field ?? [])).size,

    assign(headings, chosen = {}) {
      const problems: Issue[] = [];
      const wanted = headings.map(match);
      for (const [column, field] of Object.entries(chosen)) {
        const index = /^\d+$/.test(column) ? Number(column) - 1 : headings.map(keyOf).indexOf(keyOf(column));
        if (headings[index] === undefined)
          problems.push({ field: 'columns', code: 'file.noColumn', params: { column } });
        else if (field === null || known.includes(field)) wanted[index] = field ? { field, rank: -1 } : undefined;
        else problems.push({ field: 'columns', code: 'validation.choice', params: { choices: known.join(', ') } });
      }
      const fields = wanted.map((own, index) => {
        const rivals = wanted.filter((other) => own && other?.field === own.field && other.rank < own.rank);
        if (!own || rivals.length > 0) return null;
        const first = wanted.findIndex((other) => other?.field === own.field && other.rank === own.rank);
        const params = { first: headings[first] ?? '', second: headings[index] ?? '' };
        if (first < index) problems.push({ field: 'columns', code: 'file.sameField', params });
        return own.field;
      });
      return { fields, problems };
    },
  };
}
