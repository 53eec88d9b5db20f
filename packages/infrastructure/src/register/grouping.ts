import { fold, type Language } from '@guildhall/application/kernel';
import type { Group } from '@guildhall/application/register';
import type { Id } from '@guildhall/domain/kernel';
import { type Entry, valueIn } from '@guildhall/domain/register';

/** `fold`, without its cost for plain text. */
const folded = (text: string): string => (/\P{ASCII}/u.test(text) ? fold(text) : text.toLowerCase());

/** By a particular's name, `tags` or a field's id. Blanks are left out. */
export function groupsOf(entries: readonly Entry[], key: string): Group[] {
  const groups = new Map<string, Group & { readonly personIds: Id[] }>();
  for (const entry of entries) {
    const value = valueIn(entry, key);
    if (value === null) continue;
    const text = String(value);
    if (!groups.get(text)?.personIds.push(entry.id))
      groups.set(text, { value, text: folded(text), personIds: [entry.id] });
  }
  return [...groups.values()];
}

/** Numbers in text count as numbers, so that member 9 comes before member 10. */
export function inOrder(groups: readonly Group[], language: Language): Group[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  return groups.toSorted(({ value: a }, { value: b }) =>
    typeof a === 'number' ? a - Number(b) : compare(String(a), String(b)),
  );
}
