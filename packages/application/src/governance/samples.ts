import type { GovernanceService } from '../contracts/governance.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import { samplePeople } from '../contracts/people.ts';
import { type Clock, localDateOf, pick, type Sampling } from '../kernel/index.ts';

export async function governanceSamples(
  {
    governance,
    organisation,
    clock,
  }: { readonly governance: GovernanceService; readonly organisation: OrganisationService; readonly clock: Clock },
  { take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  const meetingOn = localDateOf(clock.now(), (await organisation.get()).timeZone);
  for (const [index, tier] of (['voting', 'voting', 'associate', 'voting'] as const).entries()) {
    const { id } = await governance.apply(pick(personIds, 10 + index), {
      tier,
      motivation: 'Sample data: I have helped for a year.',
    });
    await governance.vote(pick(personIds, 0), id, { choice: 'yes' });
    if (index < 3) await governance.decide(pick(personIds, 1), id, { outcome: 'approved', meetingOn });
  }
}
