import { addressLevels, type PartialAddress } from '@guildhall/domain/kernel';
import type { PlacesService } from '../../contracts/places.ts';
import { languages } from '../../kernel/index.ts';
import type { Format, InTurns, Row, Values } from '../../kernel/sheets/index.ts';
import { identifier, keyOf, line, textsIn } from '../../kernel/sheets/index.ts';

const parts: Readonly<Record<keyof PartialAddress, Format>> = {
  street: line,
  postalCode: identifier,
  city: line,
  countryCode: line,
  regionCode: line,
  districtCode: line,
};

/** An address takes a column for each part: `address.city`. */
export const addressField = (part: string): string => `address.${part}`;

export const flatAddress = <Value>(
  address: Readonly<Record<keyof PartialAddress, Value>> | null,
): Record<string, Value> =>
  Object.fromEntries(Object.entries(address ?? {}).map(([part, value]) => [addressField(part), value]));

export const addressColumns: Readonly<Record<string, Format>> = flatAddress(parts);

/** The whole address that the changes make, if they touch it. A new country does not keep the old one's region. */
export function changedAddress(changes: Values, stored: PartialAddress | null | undefined): PartialAddress | undefined {
  const isChanged = (part: string): boolean => addressField(part) in changes;
  if (!Object.keys(parts).some(isChanged)) return undefined;
  const moved = addressLevels.findIndex(isChanged);
  const outdated: readonly string[] = moved < 0 ? [] : addressLevels.slice(moved);
  const partOf = (part: keyof PartialAddress): string | null =>
    (changes[addressField(part)] as string | undefined) ?? (outdated.includes(part) ? null : (stored?.[part] ?? null));
  return {
    street: partOf('street'),
    postalCode: partOf('postalCode'),
    city: partOf('city'),
    countryCode: partOf('countryCode'),
    regionCode: partOf('regionCode'),
    districtCode: partOf('districtCode'),
  };
}

/** The rows with the code of each country in place of its name. */
export async function withCountryCodes(
  places: PlacesService,
  rows: readonly Row[],
  inTurns: InTurns,
): Promise<readonly Row[]> {
  const field = addressField('countryCode');
  const names = textsIn(rows, field);
  if (names.length === 0) return rows;
  const found = await places.findCountries(names);
  const codes = new Map<unknown, string | undefined>(names.map((name, index) => [name, found[index]]));
  return inTurns(rows, (row) => {
    const { [field]: value, ...values } = row.values;
    if (value === undefined) return row;
    const code = codes.get(value);
    if (code) return { ...row, values: { ...values, [field]: code } };
    return {
      ...row,
      values,
      issues: [...row.issues, { field, code: 'cell.notACountry', params: { value: String(value) } }],
    };
  });
}

/** Gives a region's whole code, for its name or the end of its code. It asks for the regions of each country once. */
export async function regionFinder(
  places: PlacesService,
  countryCodes: readonly unknown[],
): Promise<(countryCode: unknown, text: unknown) => string | undefined> {
  const byCountry = new Map<unknown, ReadonlyMap<string, string>>();
  for (const parentCode of new Set(countryCodes)) {
    if (typeof parentCode !== 'string') continue;
    const regions = await Promise.all(languages.map((language) => places.choices({ parentCode, language })));
    const names = regions
      .flat()
      .flatMap(({ code, name }) => [name, code.slice(3)].map((word) => [keyOf(word), code] as const));
    byCountry.set(parentCode, new Map(names));
  }
  return (countryCode, text) => {
    if (typeof text !== 'string') return undefined;
    const named = text.startsWith(`${countryCode}-`) ? undefined : byCountry.get(countryCode)?.get(keyOf(text));
    return named ?? text.toUpperCase();
  };
}
