import { type Format, textOf, Unreadable } from './format.ts';
import { tidyLine } from './text.ts';

const minutesInDay: number = 24 * 60;
const written = /^(\d{1,2})(?:[:.h] ?(\d\d)(?::00)?| ?h)? ?(?:([ap])\.? ?m\.?)?$/i;

function minutesIn(text: string): number | undefined {
  // A workbook's 24:00 is a whole day after its first midnight.
  if (/^(1900-01-01|1904-01-02)$/.test(text)) return 0;
  const [, hours, minutes = '0', half] = written.exec(text) ?? [];
  if (hours === undefined || Number(minutes) > 59 || (half && (Number(hours) < 1 || Number(hours) > 12)))
    return undefined;
  const total = (half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)) * 60 + Number(minutes);
  return total <= minutesInDay ? total : undefined;
}

/** As `09:30`. A workbook holds a time as a fraction of a day. */
export const timeOfDay: Format<string> = {
  read(cell) {
    const value = tidyLine(textOf(cell));
    const isFraction = typeof cell !== 'string' && Number(value) >= 0 && Number(value) < 1;
    const minutes = isFraction ? Math.round(Number(value) * minutesInDay) : minutesIn(value);
    return minutes === undefined
      ? new Unreadable('cell.notATime', { value })
      : new Date(minutes * 60_000).toISOString().slice(11, 16);
  },
  write: (value) => value,
};
