import { pairOf } from '@guildhall/domain/duplicates';
import { InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import { type DuplicatesService, type MergePreview, mergeInput, twoPeople } from '../contracts/duplicates.ts';
import { sharedAddressProved } from '../contracts/people.ts';
import { heedEndings, type Merge, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { duplicatesEndings } from './endings.ts';
import { suggesting } from './suggestions.ts';

export function createDuplicatesService(dependencies: Dependencies): DuplicatesService {
  const { pairs, parts, people, roles, notifications, audit, events, unitOfWork } = dependencies;
  heedEndings(events, duplicatesEndings, undefined);

  events.subscribe(sharedAddressProved, async ({ personId, ownerId }) => {
    await pairs.upsert({ ...pairOf(personId, ownerId), state: 'requested' });
    await audit.record({ actorId: personId, action: 'person.mergeRequested', subjectId: personId });
    await notifications.notify({
      actorId: personId,
      recipientIds: await roles.holders(['Admin']),
      kind: 'requests',
      message: { key: 'duplicate.notice.requested', params: { name: { person: personId } } },
      path: '/duplicates',
    });
  });

  async function expectTwo({ survivorId, duplicateId }: Omit<Merge, 'actorId'>): Promise<void> {
    if (survivorId === duplicateId) throw new InvalidInput([{ field: 'duplicateId', code: 'duplicate.samePerson' }]);
    for (const id of [survivorId, duplicateId]) await people.get(id);
  }

  async function previewOf(merge: Merge): Promise<MergePreview> {
    await expectTwo(merge);
    const [differences, conflicts] = [[] as MergePreview['differences'][], [] as MergePreview['conflicts'][]];
    for (const part of parts) {
      differences.push((await part.differences?.(merge)) ?? []);
      conflicts.push((await part.conflicts?.(merge)) ?? []);
    }
    return { differences: differences.flat(), conflicts: conflicts.flat() };
  }

  async function carryOut(merge: Merge): Promise<void> {
    const {
      differences,
      conflicts: [conflict],
    } = await previewOf(merge);
    if (conflict) throw new RuleViolation('duplicate.inConflict');
    const unknown = merge.taken?.find((taken) => !differences.some(({ name }) => name === taken));
    if (unknown !== undefined)
      throw new InvalidInput([{ field: 'taken', code: 'duplicate.noSuchDifference', params: { name: unknown } }]);
    for (const part of parts) await part.move(merge);
    await people.absorb(merge);
  }

  return {
    suggest: suggesting(dependencies),
    preview: async (pair) => previewOf({ actorId: null, ...parse(twoPeople, pair) }),

    dismiss: (actorId, input) =>
      unitOfWork(async () => {
        const pair = parse(twoPeople, input);
        await expectTwo(pair);
        await pairs.upsert({ ...pairOf(pair.survivorId, pair.duplicateId), state: 'dismissed' });
        await audit.record({
          actorId,
          action: 'person.notADuplicate',
          subjectId: pair.survivorId,
          facts: { otherId: pair.duplicateId },
        });
      }),

    async merge(actorId, input) {
      const merge = { actorId, ...parse(mergeInput, input) };
      // Always in one order, so that two merges of the same people take turns.
      const { firstId, secondId } = pairOf(merge.survivorId, merge.duplicateId);
      await people.holding(firstId, () => people.holding(secondId, () => carryOut(merge)));
      return merge.survivorId;
    },

    exportPersonalData: async (personId) => ({ pairs: await pairs.ofPerson(personId) }),

    async erasePersonalData({ personId }) {
      for (const { firstId, secondId } of await pairs.ofPerson(personId)) await pairs.purge({ firstId, secondId });
    },
  };
}
