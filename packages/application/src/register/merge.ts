import type { Id } from '@guildhall/domain/kernel';
import { blankEntry, type Entry, mergeEntries, particulars, passedOver, valueIn } from '@guildhall/domain/register';
import { differing, handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { saveEntries } from './editing.ts';

export function registerMerge(dependencies: Dependencies): MergePart {
  const { entries, fields, notes } = dependencies;
  const entryOf = async (id: Id): Promise<Entry> => (await entries.find(id)) ?? blankEntry(id);
  return {
    async differences({ survivorId, duplicateId }) {
      const [survivor, duplicate] = [await entryOf(survivorId), await entryOf(duplicateId)];
      const single = (await fields.all({ includeDeleted: true })).filter(({ type }) => type !== 'choices');
      return [
        ...particulars.flatMap((name) =>
          differing(name, { key: `person.field.${name}` }, survivor[name], duplicate[name]),
        ),
        ...single.flatMap(({ id, name }) => differing(id, name, valueIn(survivor, id), valueIn(duplicate, id))),
      ];
    },

    async move(merge) {
      await handOver(merge, notes, 'personId');
      await handOver(merge, notes, 'authorId');
      if (!(await entries.find(merge.duplicateId))) return;
      const duplicate = await entries.purge(merge.duplicateId);
      const survivor = await entryOf(merge.survivorId);
      const merged = mergeEntries(survivor, duplicate, merge.taken ?? []);
      // The history has no field's value, so those not chosen stay with the duplicate. So does the spare member number,
      // or the next import of the same file would bring the duplicate back.
      const rest = passedOver(survivor, duplicate, merged);
      await saveEntries(dependencies, rest ? [merged, rest] : [merged]);
    },
  };
}
