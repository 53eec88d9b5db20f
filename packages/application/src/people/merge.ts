import {
  absorb,
  hasAddress,
  mergeConflicts,
  mergedDetails,
  type Person,
  pointTo,
  withoutAddresses,
} from '@guildhall/domain/people';
import type { PeopleService } from '../contracts/people.ts';
import { audited, differing, type Merge, type MergePart } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import type { Dependencies } from './dependencies.ts';
import { redirectHouseholds } from './households.ts';

const asMerged = (duplicate: Person, { keepsAddresses }: Merge): Person =>
  keepsAddresses ? duplicate : withoutAddresses(duplicate);

/** The profile itself moves last, in `absorb`. The log of staff views stays, and is exported through the pointer. */
export const peopleMerge = ({ people, portraits }: Dependencies): MergePart => ({
  async differences({ survivorId, duplicateId }) {
    const [survivor, duplicate] = [await people.get(survivorId), await people.get(duplicateId)];
    return mergedDetails.flatMap((name) =>
      differing(name, { key: `person.field.${name}` }, survivor[name], duplicate[name]),
    );
  },

  conflicts: async (merge) =>
    mergeConflicts(await people.get(merge.survivorId), asMerged(await people.get(merge.duplicateId), merge)),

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

  return (merge) =>
    unitOfWork(async () => {
      const { actorId, survivorId, duplicateId, taken = [] } = merge;
      const [survivor, duplicate] = [await people.get(survivorId), await standing.delete(actorId, duplicateId)];
      // The history keeps what the duplicate said, so a value that was not chosen can still be read.
      await records.update(duplicate, pointTo(duplicate, survivor, clock.now()), {
        actorId,
        action: 'person.mergedAway',
        effect: 'deleted',
      });
      const earlier = (await people.mergedInto?.([duplicateId])) ?? [];
      await people.updateMany(earlier.map((pointer) => ({ ...pointer, mergedIntoId: survivorId })));
      const merged = await records.update(survivor, absorb(survivor, asMerged(duplicate, merge), taken), {
        actorId,
        action: 'person.merged',
      });
      await claimAddresses(dependencies, [merged]);
      await redirectHouseholds(dependencies, [[duplicate, hasAddress(merged) ? merged : null]]);
      const reason = merged.status === 'active' ? duplicate.suspensionReason : null;
      return reason === null ? people.get(survivorId) : standing.suspend(actorId, survivorId, { reason });
    });
}
