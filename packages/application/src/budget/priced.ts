import type { Amounts, Year } from '@guildhall/domain/budget';
import type { Totals } from '../contracts/budget.ts';

/** A year states its currency once. Outside the service, every amount carries it. */
export function priced<Row extends Amounts>({ currency }: Year, row: Row): Omit<Row, keyof Amounts> & Totals {
  return { ...row, planned: { amount: row.planned, currency }, actual: { amount: row.actual, currency } };
}
