import type { NewsPorts } from '@guildhall/application/news';
import type { Adapters } from '../kernel/index.ts';
import { articleRepository } from './repository.ts';

export function newsPorts({ database }: Adapters): NewsPorts {
  return { articles: articleRepository(database) };
}
