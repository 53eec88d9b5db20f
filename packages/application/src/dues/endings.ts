import type { Id } from '@guildhall/domain/kernel';
import type { ActorId, Endings } from '../kernel/index.ts';

export const duesEndings: Endings<(actorId: ActorId, personId: Id) => Promise<void>> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Who manages dues is judged on each request.' },
  restriction: { says: 'Their dues go on.' },
  suspension: { says: 'Their dues go on, unless staff cancel them.' },
  deletion: {
    says: 'Their dues are cancelled, with any unpaid invoice. Staff can resume them after a restore.',
    handle: (cancel, { actorId, personId }) => cancel(actorId, personId),
  },
  erasure: { says: 'Their periods stay, without the reasons for waivers.' },
};
