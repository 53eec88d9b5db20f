// A code has one part for a country, two for a region and three for a district: `ES`, `ES-AN`, `ES-AN-SE`.

export const codePattern: RegExp = /^[A-Z]{2}(-[A-Z0-9]{1,8}){0,2}$/;

export type Level = 'country' | 'region' | 'district';

export function parentOf(code: string): string | null {
  return code.includes('-') ? code.slice(0, code.lastIndexOf('-')) : null;
}

/** The codes of a place and of those around it. */
export function lineOf(code: string | null): string[] {
  return code === null ? [] : [code, ...lineOf(parentOf(code))];
}

/** The level of the places directly in this one. With null, in the world. */
export function levelIn(code: string | null): Level {
  if (code === null) return 'country';
  return parentOf(code) === null ? 'region' : 'district';
}

export const levelOf = (code: string): Level => levelIn(parentOf(code));

/** Unicode spells a flag with the country's two letters, in an alphabet of its own. */
export function flagOf(countryCode: string): string {
  const offset = 0x1f1e6 - 'A'.charCodeAt(0);
  return String.fromCodePoint(...[...countryCode].map((letter) => letter.charCodeAt(0) + offset));
}
