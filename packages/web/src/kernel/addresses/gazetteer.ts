import { type AddressPurpose, addressLevels, type PartialAddress } from '@guildhall/domain/kernel';
import type { Reader } from '../language/reader.ts';

/** The places that addresses name. One module contributes it, and any form or page can use it. */
export interface Gazetteer {
  /** What a new address may name directly in a place, or with null the countries. */
  choices(
    reader: Reader,
    parentCode: string | null,
    purpose?: AddressPurpose,
  ): Promise<readonly { readonly value: string; readonly label: string }[]>;
  /** By code, including places that are no longer offered. */
  names(reader: Reader, codes: readonly string[]): Promise<ReadonlyMap<string, string>>;
}

export const noPlaces: Gazetteer = { choices: async () => [], names: async () => new Map() };

/** Writes out addresses as lines, in the reader's language, with one look-up for all of them. */
export async function addressLines(
  context: Reader & { readonly gazetteer: Gazetteer },
  addresses: readonly (PartialAddress | null)[],
): Promise<string[][]> {
  const codesOf = (address: PartialAddress | null): string[] =>
    addressLevels.flatMap((level) => address?.[level] ?? []);
  const names = await context.gazetteer.names(context, addresses.flatMap(codesOf));
  return addresses.map((address) => {
    const town = [address?.postalCode, address?.city].filter(Boolean).join(' ');
    const places = codesOf(address).map((code) => names.get(code) ?? code);
    return [address?.street ?? '', town, ...places.reverse()].filter(Boolean);
  });
}

/** An address on one line for a record's history, which cannot look places up. */
export function addressFormat(reader: Reader, address: PartialAddress): string {
  const { street, postalCode, city, countryCode, regionCode, districtCode } = address;
  // An erasure may have blanked the code out, and `of` throws on what is no code.
  const [code] = /^[A-Z]{2}$/.exec(countryCode ?? '') ?? [];
  const country = code && new Intl.DisplayNames(reader.language, { type: 'region' }).of(code);
  return [street, postalCode, city, districtCode ?? regionCode, country].filter(Boolean).join(', ');
}
