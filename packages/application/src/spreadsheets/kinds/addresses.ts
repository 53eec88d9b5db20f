import { addressLevels, type PartialAddress } from '@guildhall/domain/kernel';
import type { PlacesService } from '../../contracts/places.ts';
import { languages } from '../../kernel/index.ts';
import { country } from '../formats/choices.ts';
import type { Format } from '../formats/format.ts';
import { identifier, keyOf, line } from '../formats/text.ts';
import type { Values } from '../reading/rows.ts';

const parts: Readonly<Record<keyof PartialAddress, Format>> = {
  street: line,
  postalCode: identifier,
  city: line,
  countryCode: country,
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

/** Gives a region's whole code, for its name or the end of its code. It asks for the regions of each country once. */
export function regionFinder(
  places: PlacesService,
): (countryCode: unknown, text: unknown) => Promise<string | undefined> {
  const byCountry = new Map<string, ReadonlyMap<string, string>>();

  async function regionsOf(parentCode: string): Promise<ReadonlyMap<string, string>> {
    const regions = await Promise.all(languages.map((language) => places.choices({ parentCode, language })));
    return new Map(
      regions.flat().flatMap(({ code, name }) => [name, code.slice(3)].map((word) => [keyOf(word), code])),
    );
  }

  return async (countryCode, text) => {
    if (typeof text !== 'string') return undefined;
    if (typeof countryCode !== 'string' || text.startsWith(`${countryCode}-`)) return text.toUpperCase();
    const regions = byCountry.get(countryCode) ?? (await regionsOf(countryCode));
    byCountry.set(countryCode, regions);
    return regions.get(keyOf(text)) ?? text.toUpperCase();
  };
}
