import type { DuesService } from '../contracts/dues.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import { samplePeople } from '../contracts/people.ts';
import { addToDate, type Sampling } from '../kernel/index.ts';

/** Some are paid up, some in grace and some yet to be billed. No run is made, since it would bill real members too. */
export async function duesSamples(
  {
    dues,
    payments,
    organisation,
  }: { readonly dues: DuesService; readonly payments: PaymentsService; readonly organisation: OrganisationService },
  { actorId, take }: Sampling,
): Promise<void> {
  const [{ currency }, today] = [await organisation.get(), await payments.today()];
  const { id: planId } = await dues.createPlan(actorId, {
    name: 'Adult (sample)',
    price: { amount: 6000, currency },
    householdPrice: { amount: 3000, currency },
  });
  const made = await dues.createMany(
    actorId,
    take(samplePeople)
      .slice(0, 8)
      .map((personId, index) => ({
        personId,
        planId,
        householdRate: index === 2,
        creditedUntil: index < 3 ? null : addToDate(today, { days: (index - 4) * 100 - 10 }),
      })),
  );
  for (const { id } of made.slice(0, 1)) await dues.waive(actorId, id, { reason: 'Sample data.' });
}
