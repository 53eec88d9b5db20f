import { decimalsOf } from '@guildhall/domain/kernel';
import type { ClaimsService } from '../contracts/claims.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import { samplePeople } from '../contracts/people.ts';
import { pick, type Sampling } from '../kernel/index.ts';

/** A PNG of one pixel. */
const receipt = {
  content: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
};
/** The example that descriptions of the IBAN use. */
const payee = { holder: 'Sample Holder', iban: 'DE89370400440532013000' };

/** None is paid, since the ledger could not forget it. */
export async function claimsSamples(
  { claims, payments }: { readonly claims: ClaimsService; readonly payments: PaymentsService },
  { take }: Sampling,
): Promise<void> {
  const personId = pick(take(samplePeople), 1);
  const { id, currency } = await claims.create(personId, { title: 'Paint for the stage (sample)' });
  const amount = { amount: 42 * 10 ** decimalsOf(currency), currency };
  await claims.addLine(personId, id, {
    description: 'Sample data: three tins',
    amount,
    spentOn: await payments.today(),
    receipt,
  });
  await claims.submit(personId, id, payee);
}
