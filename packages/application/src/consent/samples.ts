import type { ConsentService } from '../contracts/consent.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

export async function consentSamples(
  { consent }: { readonly consent: ConsentService },
  { actorId, take }: Sampling,
): Promise<void> {
  const teams = take(sampleTeams);
  // For one sample team only: a sample document for everyone would in time restrict real people.
  const workshop = pick(teams, 5);
  const rules = await consent.create(actorId, {
    title: 'Workshop safety (sample)',
    text: 'Sample data: this is not a real document.\n\nWear goggles, and never work alone.',
    teamId: workshop.id,
  });
  for (const personId of workshop.memberIds) await consent.sign(personId, rules.id, { edition: 1 });
}
