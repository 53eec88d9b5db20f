import type { Reader } from '../language/reader.ts';

/** The value of a field that an Admin has defined, in the reader's words. */
export function valueText(reader: Reader, type: string, value: string | number | boolean | readonly string[]): string {
  if (typeof value === 'boolean') return reader.t(`register.yesNo.${value}`);
  if (typeof value === 'number')
    return value.toLocaleString(reader.language, { useGrouping: 'min2', maximumFractionDigits: 20 });
  if (typeof value === 'object') return value.join(', ');
  return type === 'date' ? reader.date(value) : value;
}
