import type { Id } from '@guildhall/domain/kernel';
import { type Cell, type Look, type Maybe, type Reader, sortedOptions } from '../kernel/index.ts';
import type { Services } from './access.ts';

/** A site with no qualifications is not asked about them. */
export async function qualificationsField({ volunteers }: Services, reader: Reader): Promise<Look> {
  const options = (await volunteers.qualifications()).map(({ id, name }) => ({ value: id, label: name }));
  return options.length > 0 && { type: 'checkboxes', options: sortedOptions(reader, options) };
}

export async function qualificationsCell(
  { volunteers }: Services,
  reader: Reader,
  ids: readonly Id[] = [],
): Promise<Maybe<Cell>> {
  const names = (await volunteers.qualifications()).flatMap(({ id, name }) => (ids.includes(id) ? name : []));
  return names.length > 0 && { text: reader.list(names), href: '/qualifications' };
}
