import { type Bill, balanceOf, billQuery, ownBillQuery } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import { type LocalDate, toDecimal } from '@guildhall/domain/kernel';
import { choiceFilter, grid, link, modal, type PageRoute, page, type Reader, signedIn } from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';
import { balanceCell, billCell, kindFilter, payAction, stateCell, subjectOf } from './cells.ts';

function columnsFor(reader: Reader, today: LocalDate) {
  const { t, money, date } = reader;
  return [
    { label: t('bill.field.number'), sort: 'number' as const, cell: (bill: Bill) => billCell(reader, bill) },
    { label: t('bill.field.payer'), cell: ({ payer }: Bill) => payer !== null && { text: payer } },
    { label: t('bill.field.kind'), cell: (bill: Bill) => ({ text: subjectOf(reader, bill), muted: true }) },
    {
      label: t('bill.field.total'),
      minor: true,
      decimal: ({ total, currency }: Bill) => toDecimal({ amount: total, currency }),
      cell: ({ total, currency }: Bill) => ({ text: money({ amount: total, currency }) }),
    },
    {
      label: t('bill.field.balance'),
      decimal: (bill: Bill) => toDecimal({ amount: balanceOf(bill), currency: bill.currency }),
      cell: (bill: Bill) => balanceCell(reader, bill),
    },
    {
      label: t('bill.field.deadline'),
      sort: 'deadline' as const,
      minor: true,
      cell: ({ deadline }: Bill) => ({ text: date(deadline), muted: true }),
    },
    { label: t('bill.field.state'), cell: (bill: Bill) => stateCell(reader, bill, today) },
  ];
}

const standingFilter = (reader: Reader) =>
  choiceFilter(reader, 'bill', 'standing', ownBillQuery.shape.standing.unwrap().options);

export function billLists({ payments }: Services, access: PaymentsAccess): PageRoute[] {
  return [
    page('/my-bills', signedIn, async (context) => ({
      title: context.t('bill.mine'),
      main: [
        await grid(context, {
          schema: ownBillQuery,
          filters: { standing: standingFilter(context) },
          load: (query) => payments.list({ ...query, personId: context.actor.id }),
          columns: columnsFor(context, await payments.today()),
          actions: (bill) => [payAction(context, bill)],
          empty: context.t('bill.noneOfMine'),
        }),
      ],
    })),

    page('/bills', access.readers, async (context) => {
      const { t, actor } = context;
      const manages = paymentsPolicy.manage(actor);
      const list = await grid(context, {
        schema: billQuery,
        defaults: { standing: 'open' },
        filters: {
          standing: standingFilter(context),
          kind: kindFilter(context, await payments.kinds()),
          personId: { label: t('bill.field.payer'), any: t('grid.anyone'), picker: 'person' },
        },
        load: (query) => payments.list(query),
        columns: columnsFor(context, await payments.today()),
        empty: t('bill.empty'),
      });
      return {
        title: t('bill.plural'),
        subtitle: manages && !(await payments.account()).iban ? t('bankAccount.missing') : undefined,
        actions: [
          manages && link(t('transfer.plural'), '/transfers', { icon: 'building-bank', tone: 'primary' }),
          link(t('entry.plural'), '/ledger', { icon: 'book' }),
          manages && modal(t('bill.remind'), '/bills/remind', { icon: 'bell' }),
          manages && link(t('bankAccount.title'), '/bank-account', { icon: 'settings' }),
        ],
        main: [list, ...(await context.panels('bills', actor.id))],
      };
    }),
  ];
}
