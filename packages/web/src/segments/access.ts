import type { Criteria, Segment, SegmentsService } from '@guildhall/application/contracts/segments';
import { segmentsPolicy } from '@guildhall/application/segments';
import { type Actor, NotFound } from '@guildhall/domain/kernel';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly segments: SegmentsService;
}

export interface SegmentsAccess extends Record<'use' | 'manage', Access<void>> {
  readonly remove: Access<Segment>;
  /** Those who manage segments also get, without their criteria, the ones that they cannot use, or nobody could delete those. */
  list(actor: Actor): Promise<readonly Segment[]>;
  /** Refuses criteria that the actor could not filter by. */
  create(actor: Actor, input: { readonly name: string; readonly criteria: Criteria }): Promise<Segment>;
}

export function segmentsAccess({ segments }: Services): SegmentsAccess {
  return {
    use: when(segmentsPolicy.use),
    manage: when(segmentsPolicy.manage),
    remove: guard(async (actor, { id }) => {
      allow(segmentsPolicy.manage(actor));
      const found = (await segments.all()).find((each) => each.id === id);
      if (!found) throw new NotFound('segment', id);
      return found;
    }),
    async list(actor) {
      if (!segmentsPolicy.manage(actor)) return segments.usableBy(actor);
      const usable = new Set((await segments.usableBy(actor)).map(({ id }) => id));
      return (await segments.all()).map((each) => (usable.has(each.id) ? each : { ...each, criteria: {} }));
    },
    async create(actor, input) {
      await segments.narrow(actor, [], input.criteria);
      return segments.create(actor.id, input);
    },
  };
}
