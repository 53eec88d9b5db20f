import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedNews, NewsService, SeenNews } from '../contracts/news.ts';
import { circlesOf, knownReads } from '../kernel/index.ts';
import { newsPolicy } from './policy.ts';

export function guardNews(news: NewsService): GuardedNews {
  function seenBy(actor: Actor): SeenNews {
    return {
      ...knownReads('news', news, (article) => newsPolicy.see(actor, article)),
      list: (query) => news.list(query, newsPolicy.readership(actor, query?.phase)),
      headlines: async (limit) => (await news.list({ limit, countUpTo: 1 }, circlesOf(actor))).rows,
    };
  }
  return { ...news, seenBy };
}
