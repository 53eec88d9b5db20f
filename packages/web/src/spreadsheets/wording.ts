import type { Kind, Translate } from '@guildhall/application/contracts/spreadsheets';
import type { Issue } from '@guildhall/domain/kernel';
import { type Reader, readerFor } from '../kernel/index.ts';

export const translate: Translate = (language, key) => readerFor(language, 'UTC').t(key);

/** A row's issue, after the name of its column if it has one. */
export function explain({ t, has }: Pick<Reader, 't' | 'has'>, kind: Kind, { field, code, params }: Issue): string {
  const label = `column.${kind}.${field}`;
  return has(label) ? `${t(label)}: ${t(code, params)}` : t(code, params);
}
