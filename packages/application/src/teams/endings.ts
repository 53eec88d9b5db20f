import type { EndingPayloads, Endings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { settleRequest } from './requests.ts';

async function withdrawRequests(
  dependencies: Dependencies,
  { actorId, personId }: EndingPayloads['deletion'],
): Promise<void> {
  for (const request of await dependencies.requests.ofPerson(personId)) {
    if (request.state === 'pending') await settleRequest(dependencies, { actorId, request, outcome: 'withdrawn' });
  }
}

export const teamsEndings: Endings<Dependencies> = {
  leftTeam: { says: 'The membership goes. What they may see and decide is judged on each request.' },
  teamDeleted: {
    says: 'Refused while it has sub-teams. Pending requests are rejected, and members are kept for a restore.',
  },
  roleEnded: { says: "The Board's team, and who may know of hidden teams, are judged on each request." },
  restriction: { says: 'They keep their teams and requests, but cannot be added or approved until they sign.' },
  suspension: { says: 'Their pending requests are withdrawn. Their teams are kept.', handle: withdrawRequests },
  deletion: {
    says: 'Their pending requests are withdrawn. Their teams are kept, and rosters leave them out.',
    handle: withdrawRequests,
  },
  erasure: { says: 'Their memberships and messages go, and their details are blanked out.' },
};
