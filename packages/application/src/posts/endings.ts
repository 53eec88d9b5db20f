import type { Id } from '@guildhall/domain/kernel';
import type { ActorId, Endings } from '../kernel/index.ts';

interface Context {
  /** In one team, or in all. */
  free(ending: { readonly actorId: ActorId; readonly personId: Id; readonly teamId?: Id }): Promise<void>;
  releaseLapsed(): Promise<void>;
}

export const postsEndings: Endings<Context> = {
  leftTeam: { says: 'Their slots in it are freed.', handle: ({ free }, ending) => free(ending) },
  teamDeleted: { says: 'Its posts leave the roster until it is restored, and keep their holders.' },
  roleEnded: {
    says: "Someone who leaves the Board leaves the posts of the Board's team.",
    handle: ({ releaseLapsed }) => releaseLapsed(),
  },
  restriction: { says: 'They keep their posts, and get no new one until they sign.' },
  suspension: { says: 'Their slots are freed.', handle: ({ free }, ending) => free(ending) },
  deletion: { says: 'Their slots are freed.', handle: ({ free }, ending) => free(ending) },
  erasure: { says: 'Their details are blanked out of posts.' },
};
