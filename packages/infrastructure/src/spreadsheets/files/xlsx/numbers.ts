import type { Cell } from '@guildhall/application/spreadsheets';

/** What a number format makes of a number. */
export interface Style {
  readonly isDate?: boolean;
  /** A pattern for digits alone, such as `00000` or `+00 000 000`. */
  readonly digits?: string;
  /** What is shown beside the figure: `£`, `kr` or `%`. */
  readonly unit?: string;
}

/** The formats that every program knows by number. Those from 27 on are East Asian and Thai dates. */
const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

const literals = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(\p{Sc}|%)/gu;

/** Excel takes no longer one. */
const longestCode = 255;

export function styleOf(id: number, written: string | undefined): Style {
  if (written === undefined) {
    return id === 9 || id === 10
      ? { unit: '%' }
      : { isDate: builtInDates.some(([from, to]) => id >= from && id <= to) };
  }
  const code = written.slice(0, longestCode);
  const pattern = code.replace(/[\\"]/g, '');
  if (/^[+(0][0#() -]+$/.test(pattern)) return { digits: pattern };
  const [positive = ''] = code.split(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const bare = positive.replace(literals, '').replace(/general/i, '');
  if (/[dmyhs]/i.test(bare) && !/[#?]|(?<![s.,0])0/i.test(bare)) return { isDate: true };
  const shown = [...positive.matchAll(literals)].map((match) => match.slice(1).join('')).join('');
  const unit = /\p{Lu}{0,3}\p{Sc}|%/u.exec(shown)?.[0] ?? /\p{L}+/u.exec(shown + bare.replace(/e[+-]/i, ''))?.[0];
  return unit ? { unit } : {};
}

/** Fills the pattern from the right. Its first place takes all the digits that are left over. */
function shownWith(pattern: string, number: string): string {
  const digits = [...number];
  const first = pattern.search(/[0#]/);
  const take = (index: number): string => (index === first ? digits.splice(0).join('') : (digits.pop() ?? ''));
  return [...pattern].reduceRight(
    (shown, mark, index) => (/[0#]/.test(mark) ? take(index) || mark.replace('#', '') : mark) + shown,
    '',
  );
}

const [day, halfASecond] = [86_400_000, 500];

function dateOf(serial: number, is1904: boolean): string {
  // Excel counts a 29 February 1900, which there never was.
  const start = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial > 0 && serial < 61 ? 31 : 30);
  // A workbook has no time zones. Its times are fractions of a day, so midnight can fall a hair short.
  return /^\d{4}-\d\d-\d\d/.exec(new Date(start + serial * day + halfASecond).toJSON() ?? '')?.[0] ?? '#NUM!';
}

export function numberCell(written: string, { isDate, digits, unit }: Style, is1904: boolean): Cell {
  const value = Number(written);
  if (!Number.isFinite(value)) return '#NUM!';
  // Less than a day is a time, or the zero that a formula gives for a blank.
  if (isDate && (value >= 1 || value < 0)) return dateOf(value, is1904);
  if (digits && /^\d{1,30}$/.test(written)) return shownWith(digits, written);
  if (Math.abs(value) >= 1e15) return value.toExponential();
  // Excel shows fifteen digits, which hides the binary remainder of a sum such as 0.1 + 0.2.
  const decimal = String(Number(value.toPrecision(15)));
  return unit ? { decimal, unit } : { decimal };
}
