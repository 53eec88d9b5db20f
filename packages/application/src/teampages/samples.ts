import type { TeamPagesService } from '../contracts/teampages.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

export async function teamPagesSamples(
  { teampages }: { readonly teampages: TeamPagesService },
  { actorId, take }: Sampling,
): Promise<void> {
  await teampages.update(actorId, pick(take(sampleTeams), 0).id, {
    body: 'This is **sample data**. Say here what the team does, and how to start.\n\n- We meet every week\n- No experience is needed',
    buttons: [{ label: 'Write to us', url: 'mailto:team@example.org' }],
    resources: [{ label: 'Handbook (sample)', url: 'https://example.org/handbook' }],
  });
}
