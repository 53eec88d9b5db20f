/** A day of the year as `MM-DD`. The year is left out so that nobody's age is stored. */
export type Birthday = string;

const longestMonths: readonly number[] = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isBirthday(text: string): boolean {
  const [, month, day] = /^(\d\d)-(\d\d)$/.exec(text) ?? [];
  return Number(day) >= 1 && Number(day) <= (longestMonths[Number(month) - 1] ?? 0);
}
