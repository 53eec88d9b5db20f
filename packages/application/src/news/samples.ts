import type { NewsService } from '../contracts/news.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

export async function newsSamples(
  { news }: { readonly news: NewsService },
  { actorId, take }: Sampling,
): Promise<void> {
  await news.create(actorId, {
    title: 'Welcome to our new site (sample)',
    body: 'This is **sample data**. News for everyone stands here, and stays on top while it is pinned.',
    pinned: true,
  });
  await news.create(actorId, {
    title: 'The key has moved (sample)',
    body: 'This is **sample data**, which only one team sees.',
    teamId: pick(take(sampleTeams), 0).id,
  });
}
