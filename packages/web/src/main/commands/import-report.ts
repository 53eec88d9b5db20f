import type { Kind, Preview } from '@guildhall/application/contracts/spreadsheets';
import { catalogue } from '../../kernel/language/catalogue.ts';
import { explain } from '../../spreadsheets/index.ts';

// A preview as lines of text.

/** By the code of an issue, the flag that settles it. */
const remedies: readonly (readonly [code: RegExp, flag: string])[] = [
  [/whichDateOrder/, '--date-order dayFirst or --date-order monthFirst'],
  [/whichDecimalMark/, '--decimal-mark point or --decimal-mark comma'],
  [/whichEncoding/, '--encoding NAME, such as windows-1250, shift_jis, gbk, big5 or euc-kr'],
  [/onlyHidden/, '--sheet NAME'],
  [/noKey|sameField/, '--column HEADING=FIELD, or --column HEADING= to ignore one'],
];

export function layoutOf({ sheet, codePage, headerRow, columns, labels = {}, missing }: Preview): string[] {
  const matched = columns.flatMap(({ heading, field }) => (field ? `${heading} → ${labels[field] ?? field}` : []));
  const ignored = columns.flatMap(({ heading, example, field }, index) =>
    field || !(heading || example) ? [] : heading || `column ${index + 1}`,
  );
  return [
    ...(sheet ? [`Sheet: ${sheet}`] : []),
    ...(codePage ? [`Read as ${codePage}.`] : []),
    `Columns in row ${headerRow}: ${matched.join(', ') || 'none is known'}`,
    ...(ignored.length > 0 ? [`Ignored: ${ignored.join(', ')}`] : []),
    ...(missing ? [`Teams that do not exist yet: ${missing.join(', ')}`] : []),
    ...(columns.some(({ field, guess }) => !field && guess) ? ['With --create, ignored columns become fields.'] : []),
  ];
}

export function notesOf(kind: Kind, { notes = { first: [], total: 0 }, labels }: Preview): string[] {
  const more = notes.total - notes.first.length;
  return [
    ...notes.first.map((note) => `Row ${note.row}: ${explain(catalogue.en, kind, note, labels)}`),
    ...(more > 0 ? [`There are ${more} more notes.`] : []),
  ];
}

export function changesOf({ rows, labels = {} }: Preview): string[] {
  return rows.flatMap(({ number, outcome, label, values }) =>
    outcome === 'refused'
      ? []
      : `Row ${number}: ${
          outcome === 'created'
            ? `create ${label}`
            : `update ${label} (${Object.keys(values)
                .map((field) => labels[field] ?? field)
                .join(', ')})`
        }`,
  );
}

export function refusalOf(kind: Kind, { problems, rows, counts, labels }: Preview): string[] {
  const refused = rows.filter(({ outcome }) => outcome === 'refused');
  const codes = [...problems, ...refused.flatMap(({ issues }) => issues)].map(({ code }) => code).join();
  return [
    ...problems.map((problem) => explain(catalogue.en, kind, problem)),
    ...refused.flatMap(({ number, issues }) =>
      issues.map((issue) => `Row ${number}: ${explain(catalogue.en, kind, issue, labels)}`),
    ),
    ...(counts.refused > refused.length ? [`${counts.refused - refused.length} more rows are refused.`] : []),
    ...remedies.flatMap(([code, flag]) => (code.test(codes) ? `Use ${flag}.` : [])),
    'Nothing was imported.',
  ];
}
