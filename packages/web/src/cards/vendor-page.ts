import type { Bill } from '@guildhall/application/contracts/payments';
import type { Reader } from '../kernel/index.ts';

/** What the vendor's page calls a bill, and where it leads afterwards. The vendor is told nothing of the payer. */
export const vendorPageFor = (
  { t }: Reader,
  { id, number }: Bill,
  baseUrl: URL,
): { label: string; returnUrl: string } => ({
  label: t('bill.title', { number }),
  returnUrl: new URL(`/bills/${id}/card`, baseUrl).href,
});
