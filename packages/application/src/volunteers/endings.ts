import type { EndingPayloads, Endings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { topicOf } from './holdings.ts';

async function closeRequests(
  { holdings, notifications }: Dependencies,
  { personId }: EndingPayloads['deletion'],
): Promise<void> {
  for (const holding of await holdings.ofPeople([personId])) await notifications.resolve(topicOf(holding));
}

export const volunteersEndings: Endings<Dependencies> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'What they confirmed stays confirmed.' },
  restriction: { says: 'Their qualifications and profile wait until they sign.' },
  suspension: { says: 'Their qualifications and profile are kept for their return.' },
  deletion: {
    says: 'Their qualifications and profile are kept for their return. Requests to confirm one close.',
    handle: closeRequests,
  },
  erasure: { says: 'Their qualifications, profile and history go.' },
};
