import type { Id } from '@guildhall/domain/kernel';
import type { ActorId } from '../index.ts';
import type { Plan } from './sheet.ts';
import { outcomeOf, type Step } from './steps.ts';

/** A service with bulk methods. Its inputs have been through its schemas already, and it checks them again. */
interface Owner {
  createMany(actorId: ActorId, inputs: readonly never[]): Promise<unknown>;
  updateMany(actorId: ActorId, updates: readonly { readonly id: Id; readonly changes: never }[]): Promise<unknown>;
}

/** Large enough that round trips do not count, and small enough that other requests get their turn. */
const batchSize = 1000;

export function saving(owner: Owner, steps: readonly Step[], inputOf = (step: Step): object => step.changes): Plan {
  return {
    steps,
    async apply(actorId, advance) {
      const changing = steps.filter((step) => outcomeOf(step) !== 'unchanged');
      for (let start = 0; start < changing.length; start += batchSize) {
        const batch = changing.slice(start, start + batchSize);
        const updates = batch.flatMap((step) => (step.id ? { id: step.id, changes: inputOf(step) as never } : []));
        const inputs = batch.flatMap((step) => (step.id ? [] : [inputOf(step) as never]));
        // New records first, since the changes may refer to them.
        if (inputs.length > 0) await owner.createMany(actorId, inputs);
        if (updates.length > 0) await owner.updateMany(actorId, updates);
        advance(batch.length);
      }
    },
  };
}
