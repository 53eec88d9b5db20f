import { byId } from '@guildhall/application/kernel';
import { type Id, type Phrase, type PhraseValue, peopleIn } from '@guildhall/domain/kernel';
import type { Reader } from './reader.ts';

interface Directory {
  getByIds(ids: readonly Id[]): Promise<readonly { readonly id: Id; readonly name: string }[]>;
}

/** Looks up everyone whom the phrases mention, once, and gives the way to say each of them. */
export async function speaker(
  reader: Reader,
  people: Directory,
  phrases: readonly Phrase[],
): Promise<(phrase: Phrase) => string> {
  const named = byId(await people.getByIds(peopleIn(phrases)));

  function show(value: PhraseValue): string | number {
    if (typeof value !== 'object') return value;
    if ('key' in value) return reader.t(value.key);
    if ('person' in value) return named.get(value.person)?.name ?? reader.t('layout.formerMember');
    if ('date' in value) return reader.date(value.date);
    return 'instant' in value
      ? reader.inZone(value.timeZone ?? reader.timeZone).dateTime(value.instant)
      : reader.money(value);
  }

  return ({ key, params = {} }) =>
    reader.t(key, Object.fromEntries(Object.entries(params).map(([name, value]) => [name, show(value)])));
}
