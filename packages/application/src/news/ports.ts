import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Article } from '@guildhall/domain/news';
import type { z } from 'zod';
import type { articleQuery, Readership } from '../contracts/news.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface ArticleRepository
  extends Pick<Repository<Article>, 'get' | 'find' | 'getByIds' | 'insert' | 'update' | 'purge' | 'mask' | 'reassign'> {
  list(query: z.output<typeof articleQuery> & Readership & { readonly now: Instant }): Promise<Page<Article>>;
  ofAuthor(authorId: Id): Promise<readonly Article[]>;
  /** Those that are published by then, and are yet to be mailed. */
  unmailed(now: Instant): Promise<readonly Article[]>;
}

export interface NewsPorts {
  readonly articles: ArticleRepository;
}
