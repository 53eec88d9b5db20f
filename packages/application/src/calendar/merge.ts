import type { Answer } from '@guildhall/domain/calendar';
import { handOver, type MergePart } from '../kernel/index.ts';
import { dropAnswer } from './answers.ts';
import type { Dependencies } from './dependencies.ts';

const strength: readonly Answer['state'][] = ['open', 'no', 'maybe', 'waiting', 'yes'];

/** Where both have answered, the answer that is nearer to a place stays. */
export const calendarMerge = (dependencies: Dependencies): MergePart => ({
  async move(merge) {
    const { answers } = dependencies;
    for (const theirs of await answers.ofPerson(merge.duplicateId)) {
      const [own] = await answers.ofPersonAt(merge.survivorId, [theirs.occurrenceId]);
      if (!own) continue;
      const [kept, dropped] =
        strength.indexOf(theirs.state) > strength.indexOf(own.state) ? [theirs, own] : [own, theirs];
      await answers.updateMany([{ ...kept, attended: dropped.attended || (kept.attended ?? dropped.attended) }]);
      await dropAnswer(dependencies, dropped);
    }
    await handOver(merge, answers, 'personId');
  },
});
