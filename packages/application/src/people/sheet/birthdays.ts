import type { Values } from '../../kernel/sheets/index.ts';
import { type Format, monthDay, textOf, Unreadable } from '../../kernel/sheets/index.ts';

const isBareDay = (text: string): boolean => /^\d\d?$/.test(text);

/** Thunderbird's `Birth Day` is the day of the month, and has a column for the month beside it. */
export const birthdayOrDay: Format<string> = {
  ...monthDay,
  read: (cell, conventions) => (isBareDay(textOf(cell)) ? textOf(cell) : monthDay.read(cell, conventions)),
};

export function birthdayIn(values: Values): string | Unreadable | undefined {
  const { birthday, birthMonth } = values as Partial<Record<string, string>>;
  if (birthday === undefined || !isBareDay(birthday)) return birthday;
  if (birthMonth === undefined) return new Unreadable('cell.notADate', { value: birthday });
  return monthDay.read(`${birthday}/${birthMonth}`, { currency: '', dateOrder: 'dayFirst' });
}
