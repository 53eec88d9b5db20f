import type { Id } from '@guildhall/domain/kernel';
import type { Post } from '@guildhall/domain/posts';
import type { z } from 'zod';
import type { postQuery } from '../contracts/posts.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface PostRepository
  extends Pick<Repository<Post>, 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'updateMany' | 'purge' | 'mask'> {
  list(query: z.output<typeof postQuery> & { readonly teamIds: readonly Id[] }): Promise<Page<Post>>;
  ofHolder(personId: Id): Promise<readonly Post[]>;
  ofTeams(teamIds: readonly Id[]): Promise<readonly Post[]>;
}

export interface PostsPorts {
  readonly positions: PostRepository;
}
