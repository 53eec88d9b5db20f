import { type AddressPurpose, addressLevels, type Issue, type PartialAddress } from '../kernel/index.ts';
import { isOpen, type Place } from './place.ts';

/** What is known of the places that some addresses name. */
export interface Surroundings {
  readonly places: ReadonlyMap<string, Place>;
  /** The places that have a part which is in use, but not for the purpose. */
  readonly partlyClosed: ReadonlySet<string | null>;
}

export function codesIn(address: PartialAddress): string[] {
  return addressLevels.flatMap((level) => address[level] ?? []);
}

/** The first thing that is wrong with an address's places, from the country down. */
export function faultOf(
  address: PartialAddress,
  { places, partlyClosed }: Surroundings,
  purpose?: AddressPurpose,
): Issue | undefined {
  let parentCode: string | null = null;
  for (const [depth, field] of addressLevels.entries()) {
    const code = address[field];
    if (code === null) {
      // Otherwise leaving out the region would be a way to have things sent to one that is closed.
      const isNeeded = partlyClosed.has(parentCode) || codesIn(address).length > depth;
      return isNeeded ? { field, code: 'validation.required' } : undefined;
    }
    const place = places.get(code);
    if (!place || !isOpen(place)) return { field, code: 'place.notAvailable', params: { code } };
    if (place.parentCode !== parentCode) return { field, code: 'place.elsewhere', params: { code } };
    if (!isOpen(place, purpose)) return { field, code: `place.closedFor.${purpose}` };
    parentCode = code;
  }
  return undefined;
}
