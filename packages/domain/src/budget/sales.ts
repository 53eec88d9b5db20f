import { type Id, type LocalDate, mondayOf } from '../kernel/index.ts';
import type { Group } from './structure.ts';

/** Revenue includes its tax. Donations are no part of it. */
export interface SalesFigures {
  readonly sold: number;
  readonly revenue: number;
  readonly fees: number;
  readonly tax: number;
  readonly donations: number;
}

export interface SalesDay extends SalesFigures {
  readonly day: LocalDate;
  readonly projected: boolean;
}

/** A week, or the part of one that lies in a quarter and in the year. Its seller replaces it, and nobody edits it. */
export interface SalesLine extends SalesFigures {
  readonly yearId: Id;
  /** What was sold, as its seller knows it. */
  readonly originId: Id;
  readonly startsOn: LocalDate;
  readonly endsOn: LocalDate;
  readonly projected: boolean;
}

/** What a category can count of the sales. Donations are not among them, and so stay outside the result. */
export const salesSources = [
  { source: 'salesRevenue', figure: 'revenue', flow: 'income' },
  { source: 'salesFees', figure: 'fees', flow: 'expense' },
  { source: 'salesTax', figure: 'tax', flow: 'expense' },
] as const;

export const salesSourcesFor = (flow: Group['flow']): string[] =>
  salesSources.filter((each) => each.flow === flow).map(({ source }) => source);

export function totalSales(parts: readonly SalesFigures[]): SalesFigures {
  const of = (name: keyof SalesFigures): number => parts.reduce((total, part) => total + part[name], 0);
  return { sold: of('sold'), revenue: of('revenue'), fees: of('fees'), tax: of('tax'), donations: of('donations') };
}

const dateOf = (time: number): LocalDate => new Date(time).toISOString().slice(0, 10);

function periodOf(day: LocalDate, year: Days): Days {
  const [calendarYear, firstMonth] = [Number(day.slice(0, 4)), Math.floor((Number(day.slice(5, 7)) - 1) / 3) * 3];
  const starts = [mondayOf(day), dateOf(Date.UTC(calendarYear, firstMonth, 1)), year.startsOn];
  const sunday = dateOf(Date.parse(mondayOf(day)) + 6 * 86_400_000);
  const ends = [sunday, dateOf(Date.UTC(calendarYear, firstMonth + 3, 0)), year.endsOn];
  return { startsOn: starts.sort().at(-1) as LocalDate, endsOn: ends.sort()[0] as LocalDate };
}

type Days = Pick<SalesLine, 'startsOn' | 'endsOn'>;

/** The lines of the days that are the year's, earliest first. */
export function salesLinesOf(year: Days & { readonly id: Id }, originId: Id, days: readonly SalesDay[]): SalesLine[] {
  const periods = new Map<LocalDate, SalesDay[]>();
  for (const each of days.filter(({ day }) => day >= year.startsOn && day <= year.endsOn)) {
    const { startsOn } = periodOf(each.day, year);
    periods.set(startsOn, [...(periods.get(startsOn) ?? []), each]);
  }
  return [...periods.keys()].sort().map((startsOn) => {
    const own = periods.get(startsOn) ?? [];
    const projected = own.some((each) => each.projected);
    return { yearId: year.id, originId, ...periodOf(startsOn, year), projected, ...totalSales(own) };
  });
}
