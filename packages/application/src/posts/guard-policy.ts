import type { GuardedPosts, PostsService } from '../contracts/posts.ts';
import { knownReads } from '../kernel/index.ts';
import { postsPolicy } from './policy.ts';

export const guardPosts = (posts: PostsService): GuardedPosts => ({
  ...posts,
  seenBy: (actor) => ({
    ...knownReads('post', posts, (post) => postsPolicy.see(actor, post)),
    list: (query) => posts.list(query, actor.secretTeamIds),
  }),
});
