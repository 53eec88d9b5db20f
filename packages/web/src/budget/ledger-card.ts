import type { Summary, Year } from '@guildhall/application/contracts/budget';
import type { PaymentsService } from '@guildhall/application/contracts/payments';
import { barChart, type Reader, type View } from '../kernel/index.ts';

/** The ledger on the year's days, from where it can be exported. */
export const ledgerPath = ({ startsOn, endsOn }: Year): string => `/ledger?from=${startsOn}&until=${endsOn}`;

/** All that the ledger has for the year, so that money which no category counts is seen too. */
export async function ledgerCard(
  payments: PaymentsService,
  { t, money }: Reader,
  year: Year,
  { groups }: Summary,
): Promise<View> {
  const { startsOn: from, endsOn: until, currency } = year;
  const totals = from && until ? await payments.totals({ from, until }) : [];
  const counting = groups.flatMap(({ flow, categories }) => (flow === 'income' ? categories : []));
  return barChart({
    title: t('budget.booked'),
    series: [t('budgetItem.field.actual'), t('budgetItem.field.planned')],
    rows: totals.map(({ kind, ...total }) => {
      const planned = total.currency === currency ? counting.find(({ source }) => source === kind)?.planned : undefined;
      const name = t(`bill.kind.${kind}`);
      return {
        label: planned || total.amount <= 0 ? name : t('budget.uncounted', { name }),
        href: `${ledgerPath(year)}&kind=${kind}`,
        bars: [total, ...(planned ? [planned] : [])].map((each) => ({
          value: Math.abs(each.amount),
          text: money(each),
        })),
      };
    }),
    empty: t(from ? 'entry.empty' : 'budgetYear.noDays'),
  });
}
