import { type Bill, balanceOf, isOpen } from '@guildhall/application/contracts/payments';
import type { LocalDate } from '@guildhall/domain/kernel';
import { type Action, type Cell, codeOptions, link, type Maybe, type Reader } from '../kernel/index.ts';

const tones = {
  issued: 'yellow',
  partPaid: 'yellow',
  paid: 'green',
  overpaid: 'primary',
  cancelled: 'secondary',
} as const;

export const stateCell = ({ t }: Reader, bill: Bill, today: LocalDate): Cell =>
  isOpen(bill) && bill.deadline < today
    ? { text: t('bill.standing.overdue'), badge: 'red' }
    : { text: t(`bill.state.${bill.state}`), badge: tones[bill.state] };

export const billCell = ({ t }: Reader, { id, number }: Bill): Cell => ({
  text: t('bill.title', { number }),
  href: `/bills/${id}`,
});

export const subjectOf = ({ t }: Reader, { title }: Bill): string => t(title.key, title.params);

export function balanceCell({ t, money }: Reader, bill: Bill): Maybe<Cell> {
  const balance = balanceOf(bill);
  const amount = money({ amount: Math.abs(balance), currency: bill.currency });
  return balance !== 0 && { text: t(balance > 0 ? 'bill.owed' : 'bill.owedBack', { amount }) };
}

export const payAction = ({ t }: Reader, bill: Bill): Maybe<Action> =>
  isOpen(bill) && link(t('bill.pay'), `/bills/${bill.id}`, { icon: 'cash', tone: 'primary' });

export const kindFilter = (reader: Reader, kinds: readonly string[]) => ({
  label: reader.t('bill.field.kind'),
  any: reader.t('grid.all'),
  options: codeOptions(reader, 'bill.kind', kinds),
});

/** As IBANs and references are printed. */
export const inFours = (code: string): string => code.replace(/.{4}(?=.)/g, '$& ');
