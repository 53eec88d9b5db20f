import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedPosts, Post } from '@guildhall/application/contracts/posts';
import type { GuardedTeams, Team } from '@guildhall/application/contracts/teams';
import { postsPolicy } from '@guildhall/application/posts';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, allow, guard } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly posts: GuardedPosts;
  readonly teams: GuardedTeams;
}

export interface PostsAccess extends Record<'see' | 'manage' | 'remove' | 'release', Access<Post>> {
  readonly addTo: Access<Team>;
  allowCoordinating(actor: Actor, wanted: boolean | undefined, post?: Post): void;
}

export function postsAccess({ posts, teams }: Services): PostsAccess {
  const see = guard(async (actor, { id }) => {
    const post = await posts.seenBy(actor).get(id);
    // A deleted team's posts are gone with it.
    await teams.seenBy(actor).get(post.teamId);
    return post;
  });
  return {
    see,
    manage: see.and((actor, { teamId }) => postsPolicy.manage(actor, teamId)),
    remove: see.and(postsPolicy.delete),
    release: see.and((actor, post, { personId }) => postsPolicy.release(actor, post, personId)),
    addTo: guard((actor, { id }) => teams.seenBy(actor).get(id)).and((actor, { id }) => postsPolicy.manage(actor, id)),
    allowCoordinating(actor, wanted, post) {
      allow(wanted === undefined || wanted === (post?.coordinates ?? false) || postsPolicy.chooseCoordinating(actor));
    },
  };
}
