import type { PostsPorts } from '@guildhall/application/posts';
import type { Adapters } from '../kernel/index.ts';
import { postRepository } from './repository.ts';

export function postsPorts({ database }: Adapters): PostsPorts {
  return { positions: postRepository(database) };
}
