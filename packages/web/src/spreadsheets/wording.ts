import type { Kind } from '@guildhall/application/contracts/spreadsheets';
import type { Issue } from '@guildhall/domain/kernel';
import type { Reader } from '../kernel/index.ts';

/** A row's issue, after the name of its column if it has one. */
export function explain({ t, has }: Pick<Reader, 't' | 'has'>, kind: Kind, { field, code, params }: Issue): string {
  const label = `column.${kind}.${field}`;
  return has(label) ? `${t(label)}: ${t(code, params)}` : t(code, params);
}
