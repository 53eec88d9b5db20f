import { absorb, mergeConflicts, pointTo } from '@guildhall/domain/people';
import type { PeopleService } from '../contracts/people.ts';
import { audited, type MergePart } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import type { Dependencies } from './dependencies.ts';

/** The profile itself moves last, in `absorb`. The log of staff views stays, and is exported through the pointer. */
export const peopleMerge = ({ people, portraits }: Dependencies): MergePart => ({
  conflicts: async ({ survivorId, duplicateId }) =>
    mergeConflicts(await people.get(survivorId), await people.get(duplicateId)),

  async move({ survivorId, duplicateId }) {
    if ((await people.get(duplicateId)).pictureId === null) return;
    const { content } = await portraits.purge(duplicateId);
    if ((await people.get(survivorId)).pictureId === null) await portraits.upsert({ id: survivorId, content });
  },
});

export function absorbing(
  dependencies: Dependencies,
  standing: Pick<PeopleService, 'delete' | 'suspend'>,
): PeopleService['absorb'] {
  const { people, clock, unitOfWork } = dependencies;
  const records = audited(people, dependencies);

  return ({ actorId, survivorId, duplicateId }, taken) =>
    unitOfWork(async () => {
      const [survivor, duplicate] = [await people.get(survivorId), await standing.delete(actorId, duplicateId)];
      // The history keeps what the duplicate said, so a value that was not chosen can still be read.
      await records.update(duplicate, pointTo(duplicate, survivor, clock.now()), {
        actorId,
        action: 'person.mergedAway',
      });
      const earlier = (await people.mergedInto?.([duplicateId])) ?? [];
      await people.updateMany(earlier.map((pointer) => ({ ...pointer, mergedIntoId: survivorId })));
      const merged = await records.update(survivor, absorb(survivor, duplicate, taken), {
        actorId,
        action: 'person.merged',
      });
      await claimAddresses(dependencies, [merged]);
      const reason = merged.status === 'active' ? duplicate.suspensionReason : null;
      return reason === null ? merged : standing.suspend(actorId, survivorId, { reason });
    });
}
