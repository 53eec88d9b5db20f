import type { Instant } from '@guildhall/domain/kernel';
import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { settleRequest } from './requests.ts';

/** Two memberships of one team become one, with the earlier date. Whoever coordinated under either record still does. */
export function teamsMerge(dependencies: Dependencies): MergePart {
  const { memberships, requests } = dependencies;
  return {
    async move(merge) {
      const { actorId, survivorId, duplicateId } = merge;
      const own = await memberships.ofPerson(survivorId);
      for (const other of await memberships.ofPerson(duplicateId)) {
        const kept = own.find(({ teamId }) => teamId === other.teamId);
        if (kept) {
          await memberships.purge(other.id);
          await memberships.update({
            ...kept,
            role: other.role === 'coordinator' ? other.role : kept.role,
            joinedAt: [kept.joinedAt, other.joinedAt].sort()[0] as Instant,
          });
        } else await memberships.update({ ...other, personId: survivorId });
      }

      const settled = new Set((await memberships.ofPerson(survivorId)).map(({ teamId }) => teamId));
      for (const request of [...(await requests.ofPerson(survivorId)), ...(await requests.ofPerson(duplicateId))]) {
        if (request.state !== 'pending') continue;
        if (settled.has(request.teamId)) await settleRequest(dependencies, { actorId, request, outcome: 'withdrawn' });
        settled.add(request.teamId);
      }
      await handOver(merge, requests, 'personId');
    },
  };
}
