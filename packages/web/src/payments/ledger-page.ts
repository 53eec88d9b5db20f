import { entryQuery } from '@guildhall/application/contracts/payments';
import { byId } from '@guildhall/application/kernel';
import { toDecimal } from '@guildhall/domain/kernel';
import { methods } from '@guildhall/domain/payments';
import { barChart, choiceFilter, grid, type PageRoute, page, parseQuery } from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';
import { billCell, kindFilter } from './cells.ts';

const days = entryQuery.pick({ from: true, until: true });

export function ledgerPage({ payments }: Services, access: PaymentsAccess): PageRoute {
  return page('/ledger', access.readers, async (context) => {
    const { t, money, query } = context;
    const list = await grid(context, {
      schema: entryQuery,
      filters: {
        kind: kindFilter(context, [...(await payments.kinds()), ...(await payments.payoutKinds())]),
        method: choiceFilter(context, 'bill', 'method', methods),
        from: { label: t('entry.from'), date: true },
        until: { label: t('entry.until'), date: true },
      },
      async load(asked) {
        const { total, rows } = await payments.ledger(asked);
        const bills = byId(await payments.getByIds(rows.flatMap(({ billId }) => billId ?? [])));
        return { total, rows: rows.map((entry) => ({ ...entry, bill: bills.get(entry.billId) })) };
      },
      columns: [
        // In the form that accounting programs read, since the export has what the grid shows.
        { label: t('entry.field.bookedOn'), sort: 'bookedOn', cell: ({ bookedOn }) => ({ text: bookedOn }) },
        { label: t('entry.field.amount'), decimal: toDecimal, cell: (entry) => ({ text: money(entry) }) },
        { label: t('entry.field.currency'), minor: true, cell: ({ currency }) => ({ text: currency, muted: true }) },
        { label: t('entry.field.movement'), cell: ({ movement }) => ({ text: t(`entry.movement.${movement}`) }) },
        { label: t('bill.field.kind'), cell: ({ kind }) => ({ text: t(`bill.kind.${kind}`), muted: true }) },
        {
          label: t('bill.field.method'),
          minor: true,
          cell: ({ method }) => ({ text: t(`bill.method.${method}`), muted: true }),
        },
        { label: t('bill.field.number'), cell: ({ bill }) => bill && billCell(context, bill) },
        { label: t('bill.field.payer'), cell: ({ bill }) => !!bill?.payer && { text: bill.payer } },
      ],
      empty: t('entry.empty'),
    });
    const totals = await payments.totals(parseQuery(days, { from: query.from, until: query.until }, context.language));
    const chart = barChart({
      title: t('entry.totals'),
      series: [t('entry.field.amount')],
      rows: totals.map((total) => ({
        label: t(`bill.kind.${total.kind}`),
        bars: [{ value: Math.abs(total.amount), text: money(total), alarming: total.amount < 0 }],
      })),
      empty: t('entry.empty'),
    });
    return { title: t('entry.plural'), parent: { text: t('bill.plural'), href: '/bills' }, main: [chart, list] };
  });
}
