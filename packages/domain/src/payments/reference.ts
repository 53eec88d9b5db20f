// Creditor references of ISO 11649. Ours have a fixed length, so one can be found in text that runs on with digits.

const digits = 8;

export function withCheckDigits(body: string): string {
  const numeric = [...`${body}RF00`].map((character) => Number.parseInt(character, 36)).join('');
  return `RF${String(98n - (BigInt(numeric) % 97n)).padStart(2, '0')}${body}`;
}

export const referenceOf = (number: number): string => withCheckDigits(String(number).padStart(digits, '0'));

/** The numbers of the bills that a text quotes, however it is spaced. A mistyped reference quotes none. */
export function numbersQuotedIn(text: string): number[] {
  const found =
    text
      .toUpperCase()
      .replace(/[\s.-]/g, '')
      .match(new RegExp(`RF\\d{${digits + 2}}`, 'g')) ?? [];
  return [
    ...new Set(found.filter((each) => each === withCheckDigits(each.slice(4))).map((each) => Number(each.slice(4)))),
  ];
}
