import { type Bill, balanceOf, isOpen } from '@guildhall/application/contracts/payments';
import { toDecimal } from '@guildhall/domain/kernel';
import { referenceOf } from '@guildhall/domain/payments';
import type { Reader } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { inFours } from './cells.ts';

export interface TransferDetails {
  readonly facts: readonly (readonly [label: string, text: string])[];
  /** A PNG that banking apps scan, as a data address. The standard has it for euros alone. */
  readonly qrCode: string | undefined;
}

/** The most that a code can ask for, in cents. */
const qrLimit = 99_999_999_999;

/** Undefined if nothing is owed, or there is no account to pay into. */
export async function transferDetails(
  { payments, organisation }: Services,
  { t, money }: Reader,
  bill: Bill,
): Promise<TransferDetails | undefined> {
  const { holder, iban, bic } = await payments.account();
  if (!iban || !isOpen(bill)) return undefined;
  const name = holder ?? (await organisation.get()).name;
  const [owed, reference] = [{ amount: balanceOf(bill), currency: bill.currency }, referenceOf(bill.number)];
  const payload = [
    'BCD',
    '002',
    '1',
    'SCT',
    bic ?? '',
    [...name].slice(0, 70).join(''),
    iban,
    `EUR${toDecimal(owed)}`,
    '',
    reference,
  ].join('\n');
  const fits = owed.currency === 'EUR' && owed.amount <= qrLimit && Buffer.byteLength(payload) <= 331;
  return {
    facts: [
      [t('bankAccount.field.holder'), name],
      [t('bankAccount.field.iban'), inFours(iban)],
      ...(bic ? [[t('bankAccount.field.bic'), bic] as const] : []),
      [t('bill.field.reference'), inFours(reference)],
      [t('entry.field.amount'), money(owed)],
    ],
    qrCode: fits
      ? await (await import('qrcode')).default.toDataURL([{ data: Buffer.from(payload), mode: 'byte' }], {
          errorCorrectionLevel: 'M',
          scale: 4,
        })
      : undefined,
  };
}
