import { fold } from '../../kernel/index.ts';
import type { Values } from '../../kernel/sheets/index.ts';
import { Unreadable } from '../../kernel/sheets/index.ts';

export const nameParts = ['firstName', 'middleName', 'lastName', 'secondLastName', 'nameSuffix'] as const;

type Parts = Partial<Record<(typeof nameParts)[number] | 'name', string>>;

const spaced = (name: string): string =>
  ` ${fold(name)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;

/** As whole words, so that Adams does not hold Ada, except in scripts that have no spaces. */
function holds(name: string, part: string): boolean {
  return /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(part)
    ? name.includes(part)
    : spaced(name).includes(spaced(part));
}

const joined = (...parts: readonly (string | undefined)[]): string => parts.filter(Boolean).join(' ');

/** Beside one half of a name, a column called Name is the other half, unless it holds both. */
function assembled(parts: Parts, hasBothHalves: boolean): string {
  const { name, firstName, middleName, lastName, secondLastName, nameSuffix } = parts;
  const surnames = joined(lastName, secondLastName);
  const whole = joined(firstName, middleName, surnames, nameSuffix);
  // Address books show the address of a contact who has no display name.
  if (!name || (firstName && name.includes('@'))) return whole;
  if (firstName && lastName) return holds(name, lastName) && name !== surnames && !name.includes(',') ? name : whole;
  if (firstName)
    return hasBothHalves || holds(name, firstName) ? name : joined(firstName, middleName, name, surnames, nameSuffix);
  const rest = joined(middleName, surnames);
  const isWhole =
    name !== rest && (name.endsWith(rest) || hasBothHalves || name.startsWith(`${rest},`)) && holds(name, rest);
  return isWhole ? name : joined(name, whole);
}

/** The name that a row gives. Half of a name never replaces the whole one that is stored. */
export function nameIn(
  values: Values,
  fields: ReadonlySet<string>,
  stored: string | undefined,
): string | Unreadable | undefined {
  const parts = values as Parts;
  const name = assembled(parts, fields.has('firstName') && fields.has('lastName')) || undefined;
  const isHalf = !(parts.firstName ?? parts.name) || (!parts.name && !parts.lastName);
  const isFirstOnly = parts.name === name && fields.has('lastName') && !fields.has('firstName') && !name?.includes(' ');
  if (!name || !(isHalf || isFirstOnly) || !stored?.includes(' ')) return name;
  return holds(stored, name) ? stored : new Unreadable('cell.halfAName', { value: name, stored });
}
