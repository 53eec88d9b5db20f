import type { z } from 'zod';
import { line } from './fields.ts';

export const phoneSeparator = ', ';

export const phoneNumbersIn = (phones: string): string[] => phones.split(',').map((number) => number.trim());

const isPhoneNumber = (text: string): boolean => text.length <= 40 && /^\+?[ ()./-]*\d[\d ()./-]*$/.test(text);

/** One number, or several with commas between them. */
export function phoneNumbers(message: string): z.ZodString {
  return line(160).refine((phones) => phoneNumbersIn(phones).every(isPhoneNumber), message);
}
