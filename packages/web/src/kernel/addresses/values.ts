import { addressLevels, type PartialAddress } from '@guildhall/domain/kernel';
import { textOf, type Values } from '../pages/context.ts';

const parts = ['street', 'postalCode', 'city', ...addressLevels] as const;

/** An address as the strings that its controls would send: `address.street`, `address.city` and so on. */
export function encodeAddress(name: string, address: Partial<PartialAddress>): Values {
  return Object.fromEntries(parts.map((part) => [`${name}.${part}`, address[part] ?? '']));
}

/** What was sent for each place. One that lies outside the place above it is left over from an earlier choice. */
export function placesSent(name: string, sent: Values): Record<(typeof addressLevels)[number], string> {
  const within = (parentCode: string, code: string): string => (code.startsWith(`${parentCode}-`) ? code : '');
  const countryCode = textOf(sent, `${name}.countryCode`);
  const regionCode = within(countryCode, textOf(sent, `${name}.regionCode`));
  return { countryCode, regionCode, districtCode: within(regionCode, textOf(sent, `${name}.districtCode`)) };
}

/** The parts that were filled in, or the empty string if none was. */
export function decodeAddress(name: string, sent: Values): object | '' {
  const typed = Object.fromEntries(parts.map((part) => [part, textOf(sent, `${name}.${part}`).trim()]));
  const filled = Object.entries({ ...typed, ...placesSent(name, sent) }).filter(([, text]) => text !== '');
  return filled.length === 0 ? '' : Object.fromEntries(filled);
}
