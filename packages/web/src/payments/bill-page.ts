import { type Bill, type Entry, isOpen } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import { causeOfReversing } from '@guildhall/domain/payments';
import {
  alertCard,
  factsCard,
  factsOf,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  type View,
  view,
} from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';
import { balanceCell, stateCell, subjectOf } from './cells.ts';
import { amountRows, papers, print } from './papers.ts';
import { type TransferDetails, transferDetails } from './transfer-details.ts';

const transferCard = view<TransferDetails>('payments/transfer');

/** The ways to pay a bill: those that other domains offer, and then a transfer. */
async function waysToPay(services: Services, context: PageContext, bill: Bill): Promise<View[]> {
  const details = await transferDetails(services, context, bill);
  return [...(await context.panels('bill', bill.id)), ...(details ? [transferCard(details)] : [])];
}

function entriesCard({ t, money, date, actor }: PageContext, entries: readonly Entry[]): View {
  const causes = new Set(entries.map(({ cause }) => cause));
  const isReversible = (entry: Entry): boolean =>
    entry.movement !== 'reversal' && entry.method !== 'card' && !causes.has(causeOfReversing(entry));
  return listCard({
    title: t('bill.entries'),
    empty: t('bill.nothingReceived'),
    items: entries.map((entry) => ({
      title: { text: money(entry) },
      details: [
        { text: t(`entry.movement.${entry.movement}`) },
        { text: t(`bill.method.${entry.method}`), muted: true },
        { text: date(entry.bookedOn), muted: true },
      ],
      actions: [
        paymentsPolicy.manage(actor) && isReversible(entry) && modal(t('entry.reverse'), `/ledger/${entry.id}/reverse`),
      ],
    })),
  });
}

export function billPages(services: Services, access: PaymentsAccess): PageRoute[] {
  const { payments } = services;
  return [
    page('/bills/:id', access.see, async (context, bill) => {
      const { t, date, actor } = context;
      const path = `/bills/${bill.id}`;
      const [reads, manages] = [paymentsPolicy.readAll(actor), paymentsPolicy.manage(actor)];
      const ways = await waysToPay(services, context, bill);
      const facts = factsOf(context, 'bill', {
        payer: bill.payer !== null && { text: bill.payer },
        issuedOn: { text: date(bill.issuedOn) },
        deadline: isOpen(bill) && { text: date(bill.deadline) },
        reminders: bill.reminders > 0 && { text: context.number(bill.reminders) },
        balance: balanceCell(context, bill),
      });
      return {
        title: t('bill.title', { number: bill.number }),
        subtitle: subjectOf(context, bill),
        parent: reads ? { text: t('bill.plural'), href: '/bills' } : { text: t('bill.mine'), href: '/my-bills' },
        badges: [stateCell(context, bill, await payments.today())],
        actions: [
          manages &&
            modal(t('bill.recordPayment'), `${path}/payment`, {
              icon: 'cash',
              tone: isOpen(bill) ? 'primary' : undefined,
            }),
          manages && bill.paid > 0 && modal(t('bill.recordRefund'), `${path}/refund`, { icon: 'arrow-back-up' }),
          link(t('bill.invoicePdf'), `${path}/invoice`, { icon: 'download' }),
          bill.paid > 0 && link(t('bill.receiptPdf'), `${path}/receipt`, { icon: 'receipt' }),
        ],
        main: [
          ...(isOpen(bill) && ways.length === 0 ? [alertCard({ text: t('bill.noWayToPay') })] : ways),
          factsCard({ facts }),
          listCard({
            title: t('bill.lines'),
            empty: '',
            items: amountRows(context, bill).map(([text, figure]) => ({
              title: { text },
              details: [{ text: figure }],
            })),
          }),
          entriesCard(context, await payments.entriesOf(bill.id)),
        ],
        aside: reads ? await context.panels('history', bill.id) : [],
      };
    }),

    ...papers.map((paper) =>
      page(`/bills/:id/${paper}`, access.see, async (context, bill) => ({
        file: { type: 'application/pdf', ...(await print(services, context, bill, paper)) },
      })),
    ),
  ];
}
