import type { Phrase } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { emailPattern, withAsciiDomain } from './email.ts';

// A refinement's message is the key of its translation.

/** One line of text, trimmed. */
export function line(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max)
    .refine((value) => !/[\p{Cc}\p{Cs}]/u.test(value), 'validation.controlCharacters');
}

/** Text of several lines, trimmed. PostgreSQL can store neither NUL nor half of a surrogate pair. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max)
    .refine((value) => !/[\0\p{Cs}]/u.test(value), 'validation.controlCharacters');
}

export const id: z.ZodUUID = z.uuid().toLowerCase();

/** An international domain may be in either spelling, and comes out in the `xn--` one. */
export const email = line(254)
  .min(1)
  .overwrite(withAsciiDomain)
  .max(254)
  .check(z.email({ pattern: emailPattern }));

const isInRange = (value: string): boolean => value >= '1900' && value < '9999';

export const localDate = z.iso.date({ abort: true }).refine(isInRange, 'validation.date');

/** Takes any offset, and gives UTC with milliseconds. */
export const instant = z.iso
  .datetime({ offset: true, abort: true })
  .refine(isInRange, { message: 'validation.date', abort: true })
  .overwrite((value) => (Number.isNaN(Date.parse(value)) ? value : new Date(value).toISOString()));

export const reason = text(1000).min(1);

export const version = z.int().min(1);

/** The input of an update: any of the fields but at least one, and optionally the version that it was made on. */
export function changesTo<Shape extends z.ZodRawShape>(fields: z.ZodObject<Shape, z.core.$strict>) {
  return fields
    .partial()
    .extend({ version: z.int().min(0).optional().describe('If given, the update fails when the record is newer.') })
    .refine(
      (changes) => Object.entries(changes).some(([name, value]) => name !== 'version' && value !== undefined),
      'validation.noChanges',
    );
}

export const money = z.strictObject({
  amount: z.int().min(0).max(1_000_000_000_000).describe("In the currency's smallest unit: 1250 is €12.50."),
  currency: z.string().regex(/^[A-Z]{3}$/),
});

/** An upload. In base64 it is JSON like any other input, so the API, forms and services all take the same thing. */
export function file(maximumBytes: number) {
  const fits = (content: string): boolean =>
    (content.length / 4) * 3 - (content.endsWith('==') ? 2 : Number(content.endsWith('='))) <= maximumBytes;
  return z.strictObject({
    name: line(255).default(''),
    content: z
      .string()
      .refine((content) => content !== '', 'validation.fileEmpty')
      .refine(
        (content) => content.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(content.replace(/==?$/, '')),
        'validation.format',
      )
      .refine(fits, { message: 'validation.fileTooLarge', params: { megabytes: maximumBytes / 1024 / 1024 } })
      .describe('In base64.'),
  });
}

/** For answers only. */
export const phrase = z.object({
  key: z.string(),
  params: z.record(z.string(), z.unknown()).optional(),
}) as z.ZodType<Phrase>;

/** Labels that people type. They are kept in lower case, so that two spellings are one label. */
export const tags = z
  .array(
    line(30)
      .min(1)
      .toLowerCase()
      .refine((tag) => !tag.includes(','), 'validation.format'),
  )
  .max(20)
  .overwrite((all) => [...new Set(all)])
  .readonly();
