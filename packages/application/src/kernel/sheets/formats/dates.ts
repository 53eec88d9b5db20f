import { fold, type Language, languages } from '../../index.ts';
import { type Format, type Habits, type Remarks, textOf, Unreadable } from './format.ts';

interface Day {
  readonly year: string | undefined;
  readonly month: number;
  readonly day: number;
}

const monthName = (month: number, language: Language): string =>
  new Date(Date.UTC(2000, month - 1)).toLocaleString(language, { month: 'long', timeZone: 'UTC' });

let monthNames: Readonly<Record<string, readonly string[]>> | undefined;

function namesOfMonths(language: Language): readonly string[] {
  const twelve = (code: Language): string[] => Array.from({ length: 12 }, (_, index) => monthName(index + 1, code));
  monthNames ??= Object.fromEntries(languages.map((code) => [code, twelve(code)]));
  return monthNames[language] ?? [];
}

/** Takes the whole name or its start. No such start means one month in one language and another in the next. */
function monthCalled(word: string): number {
  const among = (language: Language): number =>
    namesOfMonths(language).findIndex((name) => word.length >= 3 && fold(name).startsWith(word)) + 1;
  return languages.reduce((found, language) => found || among(language), 0);
}

const timeOfDay = /[t\s,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([ap]\.? ?m\.?)?\s*(z|utc|[+-]\d\d:?\d\d)?$/;
const weekday =
  /\b((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|lunes|martes|miercoles|jueves|viernes|sabado|domingo|pazar(tesi)?|sali|carsamba|persembe|cuma(rtesi)?)\b/;
const yearFirst = /^(\d{4})(?:[-/.] ?(\d\d?)[-/.] ?(\d\d?)|(\d\d)(\d\d))$/;
// With hyphens a year needs four digits, since 26-03-04 may as well begin with it.
const yearLast = /^(\d\d?)([-/. ]) ?(\d\d?)(?:\2 ?(\d{4})|[/.](\d\d))?\.?$/;

const bare = (text: string): string =>
  fold(text.slice(0, 100)).replace(/\s+/g, ' ').trim().replace(/^'/, '').replace(timeOfDay, '');

function orderOf(first: number, second: number): Habits['dateOrder'] {
  if (first > 12 === second > 12) return undefined;
  return first > 12 ? 'dayFirst' : 'monthFirst';
}

function withMonthName(text: string): Day | undefined {
  const parts = text.replace(weekday, '').replace(/(?<=\d)(st|nd|rd|th)\b|\b(of|del?)\b/g, '');
  const [words, numbers] = [parts.match(/\p{L}+/gu) ?? [], [...(parts.match(/\d+/g) ?? [])]];
  const [day, year] = numbers[0]?.length === 4 ? numbers.toReversed() : numbers;
  const isDate = words.length === 1 && numbers.length <= 2 && /^(\d\d|\d{4})?$/.test(year ?? '');
  return isDate ? { year, month: monthCalled(words[0] ?? ''), day: Number(day) } : undefined;
}

function dayOf(value: string, { dateOrder }: Habits): Day | Unreadable | undefined {
  const text = bare(value);
  const [, year, ...rest] = yearFirst.exec(text) ?? [];
  const [month, day] = rest.filter(Boolean).map(Number);
  if (month && day) return { year, month, day };

  const match = yearLast.exec(text);
  if (!match) return withMonthName(text);
  const [first, second] = [Number(match[1]), Number(match[3])];
  // Nobody who puts the month first writes dates with full stops.
  const order = dateOrder ?? orderOf(first, second) ?? (match[2] === '.' || first === second ? 'dayFirst' : undefined);
  if (!order) return first > 12 ? undefined : new Unreadable('cell.whichDateOrder', { value });
  const monthAndDay = order === 'dayFirst' ? { month: second, day: first } : { month: first, day: second };
  return { year: match[4] ?? match[5], ...monthAndDay };
}

/** Undefined for a day that the calendar lacks. */
function isoOf({ year = '2000', month, day }: Day): string | undefined {
  const century = year.length === 4 ? '' : year < '70' ? '20' : '19';
  const iso = `${century}${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
  return new Date(iso).getUTCDate() === day ? iso : undefined;
}

/** Spreadsheets count days from 1900 or from 1904, and the bare number does not say which. */
const notADate = (value: string): Unreadable =>
  new Unreadable(/^\d{5}$/.test(value) ? 'cell.dateAsNumber' : 'cell.notADate', { value });

function reveal(text: string): Habits {
  const match = yearLast.exec(bare(text));
  return match ? { dateOrder: orderOf(Number(match[1]), Number(match[3])) } : {};
}

/** Zeros, an empty mask, a word for nothing, and the first or last day of some program's calendar. */
const noDate = new RegExp(
  [
    /[0\s./:–—_?-]*|none|null|nil|nat|nan|n\/?a|\\n|never|unknown|not set|no date|undefined|ninguna|ninguno|sin fecha|yok/,
    /0?1[-/.]0?1[-/.](4501|0001|1601|1753|1900)|(4501|0001|1601|1753|1900)[-/.]0?1[-/.]0?1/,
    /(12[-/.]3[01]|3[01][-/.]12)[-/.](1899|9999)|(1899|9999)[-/.]12[-/.]3[01]/,
    /(0?0[-/.]0?1|0?1[-/.]0?0)[-/.](19)?00|1900[-/.]01[-/.]00/,
  ]
    .map(({ source }) => `^(${source})$`)
    .join('|'),
);

/** The letters of a pattern such as `dd/mm/yyyy`, of which the first gives the order. */
function understand(word: string): Remarks | undefined {
  if (/^(dd?|gg)(mm|$)/i.test(word)) return { dateOrder: 'dayFirst' };
  if (/^mm?(dd|$)/i.test(word)) return { dateOrder: 'monthFirst' };
  return /^(yy|yyyy|aa|aaaa|mmm|yyyymmdd|iso)$/i.test(word) ? { dateOrder: undefined } : undefined;
}

const calendar = {
  habit: 'dateOrder' as const,
  reveal,
  understand,
  isBlank: (text: string): boolean => noDate.test(bare(text)),
};

export const date: Format<string> = {
  ...calendar,
  read(cell, habits) {
    const value = textOf(cell);
    const day = dayOf(value, habits);
    if (day instanceof Unreadable) return day;
    return (day?.year && isoOf(day)) || notADate(value);
  },
  write: (value) => value,
};

/** A day of the year, as `12-31`. A year in the cell is dropped. */
export const monthDay: Format<string> = {
  ...calendar,
  read(cell, habits) {
    const value = textOf(cell);
    const day = typeof cell === 'string' ? dayOf(value.replace(/^--/, '2000-'), habits) : undefined;
    if (day instanceof Unreadable) return day;
    return (day && isoOf(day)?.slice(5)) || notADate(value);
  },
  write: (value, language) => `${Number(value.slice(3))} ${namesOfMonths(language)[Number(value.slice(0, 2)) - 1]}`,
};
