import type { Actor, Id } from '@guildhall/domain/kernel';
import type { Criteria } from '@guildhall/domain/segments';
import { z } from 'zod';
import { type ActorId, type Condition, field, type HoldsPersonalData } from '../kernel/index.ts';

export type { Criteria };

export const criteria = z
  .record(field.line(64), field.line(200).min(1))
  .describe('A value for each condition, by its name.');
export const newSegment = z.strictObject({
  name: field.line(100).min(1),
  criteria: criteria.refine((all) => Object.keys(all).length > 0, 'segment.needsCriteria'),
});
export const segment = z.object({ id: field.id, name: z.string(), criteria: z.record(z.string(), z.string()) });
export type Segment = z.output<typeof segment>;

/** Each read is for one reader, whom it hands to the domains that contribute the conditions. */
export interface SegmentsService extends HoldsPersonalData {
  conditionsFor(reader: Actor): Promise<readonly Condition[]>;
  /** Those of the people who meet all criteria, in their order. Throws `InvalidInput` on one that is not open to the reader. */
  narrow(reader: Actor, personIds: readonly Id[], criteria: Criteria): Promise<readonly Id[]>;
  /** Every segment, by name, for those who manage them. Some may no longer be usable. */
  all(): Promise<readonly Segment[]>;
  /** The segments all of whose criteria are open to the reader, by name. */
  usableBy(reader: Actor): Promise<readonly Segment[]>;
  /** Throws `NotFound` unless the reader may use it. */
  get(reader: Actor, id: Id): Promise<Segment>;
  /** The admitted people who are in it now, suspended ones included. Throws as `get` does. */
  resolve(reader: Actor, id: Id): Promise<readonly Id[]>;
  create(actorId: ActorId, input: z.input<typeof newSegment>): Promise<Segment>;
  delete(actorId: ActorId, id: Id): Promise<void>;
}
