import type { Place } from '@guildhall/domain/places';
import { fold } from '../kernel/index.ts';

/** The same for `St. Kitts & Nevis` and `Saint Kitts and Nevis`, and for `Korea, Republic of` in either order. */
function keyOf(name: string): string {
  const words = fold(name.slice(0, 200).normalize('NFKC'))
    .replace(/\bst\b/g, 'saint')
    .replace(/[.'’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return (words ?? [])
    .filter((word) => !['the', 'of', 'and'].includes(word))
    .sort()
    .join(' ');
}

/** What the organisation calls its countries comes before their other names. */
export function countryFinder(
  countries: readonly Place[],
  otherNames: readonly (readonly [name: string, code: string])[],
): (text: string) => string | undefined {
  const ownNames = countries.flatMap(({ code, name, translations, alpha3, numericCode }) =>
    [name, ...Object.values(translations), alpha3, numericCode, code].flatMap((each) =>
      each ? [[each, code] as const] : [],
    ),
  );
  const codes = new Map([...otherNames, ...ownNames].map(([name, code]) => [keyOf(name), code]));
  codes.delete('');
  return (text) => codes.get(keyOf(text)) ?? (/^[a-z]{2}$/i.test(text) ? text.toUpperCase() : undefined);
}
