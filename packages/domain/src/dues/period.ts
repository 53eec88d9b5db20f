import type { Id, LocalDate, Versioned } from '../kernel/index.ts';
import type { Plan } from './plan.ts';

/** A stretch of membership that has been billed. Its price is frozen in its bill, whose origin it is. */
export interface Period extends Versioned {
  readonly id: Id;
  readonly subscriptionId: Id;
  readonly startsOn: LocalDate;
  readonly endsOn: LocalDate;
  /** Paid in full, waived or free. */
  readonly settled: boolean;
  /** Why it need not be paid. */
  readonly waiver: string | null;
}

const dayAt = (year: number, month: number, day: number): LocalDate =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
const partsOf = (date: string): number[] => date.split('-').map(Number);

export function daysAfter(date: LocalDate, days: number): LocalDate {
  const [year = 0, month = 0, day = 0] = partsOf(date);
  return dayAt(year, month, day + days);
}

/** 29 February is 1 March in a year that lacks it. */
function inYear(year: number, monthDay: string): LocalDate {
  const [month = 0, day = 0] = partsOf(monthDay);
  return dayAt(year, month, day);
}

export function endOfPeriod({ months, yearStarts, cutOff }: Plan, startsOn: LocalDate): LocalDate {
  const [year = 0, month = 0, day = 0] = partsOf(startsOn);
  if (yearStarts === null) {
    const lastDay = Number(dayAt(year, month + months + 1, 0).slice(-2));
    return dayAt(year, month + months, Math.min(day - 1, lastDay));
  }
  const began = inYear(year, yearStarts) <= startsOn ? year : year - 1;
  const isLate = cutOff !== null && startsOn > inYear(cutOff >= yearStarts ? began : began + 1, cutOff);
  return daysAfter(inYear(began + (isLate ? 2 : 1), yearStarts), -1);
}
