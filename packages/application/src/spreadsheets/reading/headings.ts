import type { Kind } from '@guildhall/domain/spreadsheets';
import type { Translate } from '../../contracts/spreadsheets.ts';
import { languages } from '../../kernel/index.ts';
import type { OwnColumn } from '../../kernel/sheets/index.ts';
import { type Formats, keyOf, nameKey, textOf, wordsIn, wordsOf } from '../../kernel/sheets/index.ts';
import type { Cell } from '../ports.ts';

export interface Match {
  readonly field: string;
  /** Between two columns for one field the lower comes first, so that Phone comes before Mobile. */
  readonly rank: number;
}

export interface Headings {
  readonly formats: Formats;
  match(heading: string): Match | undefined;
  count(cells: readonly Cell[]): number;
  /** Whether the words leave a field's meaning as it is, as `home` does and `emergency` does not. */
  areHarmless(field: string, words: readonly string[]): boolean;
}

/** Longer text is a sentence. */
const longestHeading = { letters: 100, words: 8 } as const;

/** Puts a heading with remarks behind every plain spelling. */
const remarked = 1000;

export function headingsOf(
  translate: Translate,
  kind: Kind,
  formats: Formats,
  own: readonly OwnColumn[] = [],
): Headings {
  const spellings = new Map<string, Match>();
  const harmless = new Map<string, readonly string[]>();
  for (const [field, { remarks }] of Object.entries(formats)) {
    const words = wordsOf(translate, `spellings.${kind}.${field}`);
    for (const [index, word] of words.entries()) spellings.set(keyOf(word), { field, rank: index + 1 });
    const lists = ['remarks.any', ...(remarks ? [remarks] : [])];
    harmless.set(field, lists.flatMap((list) => wordsOf(translate, list)).map(keyOf));
  }
  for (const field of Object.keys(formats)) {
    const labels = languages.map((language) => translate(language, `column.${kind}.${field}`));
    for (const word of [field, ...labels]) spellings.set(keyOf(word), { field, rank: 0 });
  }

  const areHarmless: Headings['areHarmless'] = (field, words) =>
    words.every((word) => harmless.get(field)?.includes(keyOf(word)) || formats[field]?.understand?.(word));

  /** The longest run of words that is a known heading, provided that no word around it changes its meaning. */
  function match(heading: string): Match | undefined {
    const named = own.find(({ label }) => nameKey(label) === nameKey(heading));
    if (named) return { field: named.field, rank: 0 };
    const words = heading.length > longestHeading.letters ? [] : wordsIn(heading);
    if (words.length > longestHeading.words) return undefined;
    // A sign such as $ has no key, and must not vanish into a run.
    const keys = words.map((word) => (/[\p{Sc}%]/u.test(word) ? word : keyOf(word)));
    for (let length = words.length; length > 0; length--) {
      for (let start = 0; start + length <= words.length; start++) {
        const known = spellings.get(keys.slice(start, start + length).join(''));
        const around = known ? words.toSpliced(start, length) : [];
        if (!known || !areHarmless(known.field, around)) continue;
        const place = (word: string): number => remarked + (harmless.get(known.field)?.indexOf(keyOf(word)) ?? 0);
        return { field: known.field, rank: around.reduce((rank, word) => rank + place(word), known.rank) };
      }
    }
    return undefined;
  }

  return {
    formats: { ...formats, ...Object.fromEntries(own.map(({ field, format }) => [field, format])) },
    match,
    areHarmless,
    count: (cells) => new Set(cells.flatMap((cell) => match(textOf(cell))?.field ?? [])).size,
  };
}
