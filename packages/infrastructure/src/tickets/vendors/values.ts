import { timingSafeEqual } from 'node:crypto';
import { withAsciiDomain } from '@guildhall/application/kernel';
import { z } from 'zod';
import { digest } from '../../kernel/secrets.ts';

/** What a buyer typed, made fit to store. A key that may not read personal details gets asterisks. */
function tidy(text: string | null | undefined): string | null {
  const line = (text ?? '')
    .slice(0, 254)
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ')
    .trim();
  return /^\**$/.test(line) ? null : line;
}

export const typed = z.string().nullish().transform(tidy);

export const address = typed.transform((text) => (text?.includes('@') ? withAsciiDomain(text).toLowerCase() : null));

/** It goes into addresses, so it can hold nothing that would change one. */
export const reference = z.string().regex(/^[\w-]{1,100}$/);

export const isSame = (given: string, expected: string): boolean =>
  timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(expected)));
