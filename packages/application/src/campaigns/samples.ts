import type { CampaignsService } from '../contracts/campaigns.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

/** A campaign under way, with one wave and a few redemptions, and a draft that waits for its codes. */
export async function campaignsSamples(
  { campaigns }: { readonly campaigns: CampaignsService },
  { actorId, take }: Sampling,
): Promise<void> {
  const teams = take(sampleTeams);
  const description = 'Sample data: these codes buy nothing.';
  await campaigns.create(actorId, { name: 'Winter market discount (sample)', description });

  const { id } = await campaigns.create(actorId, { name: 'Spring fair tickets (sample)', description });
  const team = pick(teams, 0);
  const values = Array.from({ length: team.memberIds.length * 2 }, (_, index) => `SAMPLE-${1001 + index}`);
  await campaigns.addCodes(actorId, id, { values });
  await campaigns.activate(actorId, id);
  await campaigns.sendWave(actorId, id, { teamId: team.id });
  for (const code of (await campaigns.listCodes(id, { limit: 4 })).rows) await campaigns.redeem(actorId, id, code.id);
}
