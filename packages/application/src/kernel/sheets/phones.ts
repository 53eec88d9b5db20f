import type { z } from 'zod';
import { phoneSeparator } from '../index.ts';
import { type Row, withNote } from './row.ts';

/** Keeps as many of a row's numbers as the record's field takes, and notes each one that it does not. */
export function withPhonesThatFit(row: Row, field: string, schema: z.ZodType): Row {
  const value = row.values[field];
  if (typeof value !== 'string' || !value.includes(phoneSeparator)) return row;
  const numbers = value.split(phoneSeparator, 20);
  const count =
    numbers.findLastIndex((_, last) => schema.safeParse(numbers.slice(0, last + 1).join(phoneSeparator)).success) + 1;
  if (count === 0 || count === numbers.length) return row;
  const values = { ...row.values, [field]: numbers.slice(0, count).join(phoneSeparator) };
  const params = { value: numbers.slice(count).join(phoneSeparator) };
  return withNote({ ...row, values }, { field, code: 'note.noRoom', params });
}
