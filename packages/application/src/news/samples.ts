import { secondsAfter } from '@guildhall/domain/kernel';
import type { NewsService } from '../contracts/news.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { type Clock, pick, type Sampling } from '../kernel/index.ts';

/** `days` is when each is published, from today. The last is still to come. */
const outline = [
  { days: -40, title: 'Welcome to our new site', text: 'News for everyone stays on top while pinned.', pinned: true },
  { days: -23, title: 'Forty things mended at the repair café', text: 'Eleven were toasters. Thank you, all of you.' },
  { days: -12, title: 'The garden has a new shed', text: 'The workshop built it in two weekends.' },
  { days: -3, title: 'Help wanted at the community fair', text: 'We are still short of cooks, and at night.' },
  { days: -1, title: 'The key has moved', text: 'It now hangs behind the urn. Only one team sees this.', team: 0 },
  { days: 10, title: 'Thank you for a fine fair', text: 'Only editors see this until its day comes.' },
] as const;

export async function newsSamples(
  { news, clock }: { readonly news: NewsService; readonly clock: Clock },
  { actorId, take }: Sampling,
): Promise<void> {
  for (const article of outline) {
    await news.create(actorId, {
      title: `${article.title} (sample)`,
      body: `${article.text}\n\nThis is **sample data**.`,
      publishAt: secondsAfter(clock.now(), article.days * 24 * 60 * 60),
      pinned: 'pinned' in article,
      teamId: 'team' in article ? pick(take(sampleTeams), article.team).id : null,
    });
  }
}
