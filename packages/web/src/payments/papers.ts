import { type Bill, balanceOf } from '@guildhall/application/contracts/payments';
import { RuleViolation } from '@guildhall/domain/kernel';
import { type BillLine, taxesOf } from '@guildhall/domain/payments';
import type { Reader } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { subjectOf } from './cells.ts';
import { drawPdf } from './pdf.ts';
import { transferDetails } from './transfer-details.ts';

export const papers = ['invoice', 'receipt'] as const;

type Row = readonly [label: string, figure: string];

/** The lines, the tax in them, and the total. */
export function amountRows({ t, money, date }: Reader, { lines, total, currency }: Bill): Row[] {
  const shown = (amount: number): string => money({ amount, currency });
  function labelOf({ text, quantity, total, period, taxRate }: BillLine): string {
    const notes = [
      period && `${date(period.startsOn)} – ${date(period.endsOn)}`,
      quantity > 1 && `${quantity} × ${shown(total / quantity)}`,
      typeof taxRate === 'number' && t('bill.taxRate', { rate: taxRate }),
    ].filter(Boolean);
    return notes.length > 0 ? `${text} (${notes.join(', ')})` : text;
  }
  return [
    ...lines.map((line): Row => [labelOf(line), shown(line.total)]),
    [t('bill.field.total'), shown(total)],
    ...taxesOf(lines).map(({ rate, net, tax }): Row => [t('bill.taxIncluded', { rate, net: shown(net) }), shown(tax)]),
  ];
}

export async function print(
  services: Services,
  reader: Reader,
  bill: Bill,
  paper: (typeof papers)[number],
): Promise<{ name: string; content: Buffer }> {
  const { payments, organisation } = services;
  const { t, date, money } = reader;
  const { number, currency, payer, payerAddress, payerTaxNumber } = bill;
  const entries = await payments.entriesOf(bill.id);
  if (paper === 'receipt' && bill.paid <= 0) throw new RuleViolation('bill.nothingReceived');

  const transfer = paper === 'invoice' ? await transferDetails(services, reader, bill) : undefined;
  const title = t(paper === 'invoice' ? 'bill.title' : 'bill.receiptTitle', { number });
  const moved = entries.map(
    ({ movement, method, bookedOn, amount }): Row => [
      `${date(bookedOn)}: ${t(`entry.movement.${movement}`)}, ${t(`bill.method.${method}`)}`,
      money({ amount, currency }),
    ],
  );
  const content = await drawPdf({
    title,
    language: reader.language,
    sender: [(await organisation.get()).name, (await payments.account()).letterhead ?? ''],
    recipient: [payer, payerAddress, payerTaxNumber && t('bill.taxNumber', { number: payerTaxNumber })].flatMap(
      (line) => line || [],
    ),
    blocks: [
      {
        heading: subjectOf(reader, bill),
        rows: [
          [t('bill.field.issuedOn'), date(bill.issuedOn)],
          [t('bill.field.deadline'), date(bill.dueOn)],
          [t('bill.field.state'), t(`bill.state.${bill.state}`)],
        ],
      },
      { heading: t('bill.lines'), rows: amountRows(reader, bill) },
      {
        heading: t('bill.entries'),
        rows:
          moved.length > 0 ? [...moved, [t('bill.field.balance'), money({ amount: balanceOf(bill), currency })]] : [],
      },
      { heading: t('bill.byTransfer'), rows: transfer?.facts ?? [] },
    ],
    picture: transfer?.qrCode,
  });
  return { name: `${title}.pdf`, content };
}
