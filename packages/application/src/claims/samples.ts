import { decimalsOf, type Id } from '@guildhall/domain/kernel';
import type { ClaimsService } from '../contracts/claims.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import { samplePeople } from '../contracts/people.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { addToDate, pick, type Sampling } from '../kernel/index.ts';

/** A PNG of one pixel. */
const receipt = {
  content: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
};
/** The example that descriptions of the IBAN use. */
const payee = { holder: 'Sample Holder', iban: 'DE89370400440532013000' };

/** One claim is paid, one approved, and one waits for a decision. */
export async function claimsSamples(
  { claims, payments }: { readonly claims: ClaimsService; readonly payments: PaymentsService },
  { take }: Sampling,
): Promise<void> {
  const [personIds, today] = [take(samplePeople), await payments.today()];
  async function submit(index: number, title: string, bought: string, units: number, days: number): Promise<Id> {
    const personId = pick(personIds, index);
    const { id, currency } = await claims.create(personId, { title: `${title} (sample)` });
    await claims.addLine(personId, id, {
      description: `Sample data: ${bought}`,
      amount: { amount: units * 10 ** decimalsOf(currency), currency },
      spentOn: addToDate(today, { days }),
      receipt,
    });
    await claims.submit(personId, id, payee);
    return id;
  }

  const deciderId = pick(personIds, 0);
  const paidId = await submit(14, 'Glue and solder for the repair café', 'a box of each', 27, -25);
  await claims.approve(deciderId, paidId);
  // Only the sample budget has a category of a sample team, so a real one is never charged.
  const category = (await claims.categories()).findLast(({ teamId }) => teamId === pick(take(sampleTeams), 0).id);
  if (category) await claims.pay(deciderId, paidId, { method: 'transfer', categoryId: category.id });
  await claims.approve(deciderId, await submit(22, 'Van hire', 'one day', 85, -8));
  await submit(1, 'Paint for the stage', 'three tins', 42, -1);
}
