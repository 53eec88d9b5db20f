import type { Kind, Preview, Refusals } from '@guildhall/application/contracts/spreadsheets';
import type { Issue } from '@guildhall/domain/kernel';
import type { Reader } from '../kernel/index.ts';

type Words = Pick<Reader, 't' | 'has'>;

/** The organisation's own fields have their `labels`, and the others a message. */
export function labelOf(
  { t, has }: Words,
  kind: Kind,
  field: string,
  labels: Preview['labels'] = {},
): string | undefined {
  if (Object.hasOwn(labels, field)) return labels[field];
  return has(`column.${kind}.${field}`) ? t(`column.${kind}.${field}`) : undefined;
}

/** A row's issue, after the name of its column if it has one. */
export function explain(words: Words, kind: Kind, { field, code, params }: Issue, labels?: Preview['labels']): string {
  const label = labelOf(words, kind, field, labels);
  return label ? `${label}: ${words.t(code, params)}` : words.t(code, params);
}

/** The rows as the file has them, with two more columns: where each was, and why it is refused. */
export function refusalTable(words: Words, kind: Kind, { headings, labels, rows }: Refusals): string[][] {
  return [
    [...headings, words.t('import.refusedRow'), words.t('import.refusedBecause')],
    ...rows.map(({ number, cells, issues }) => [
      ...headings.map((_, index) => cells[index] ?? ''),
      String(number),
      issues.map((issue) => explain(words, kind, issue, labels)).join(' '),
      ...cells.slice(headings.length),
    ]),
  ];
}
