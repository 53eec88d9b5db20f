import { z } from 'zod';
import { listQuery } from './lists/query.ts';
import type { ActorId } from './ports.ts';
import * as field from './validation/fields.ts';

export const auditEntry = z.object({
  id: z.int(),
  at: field.instant,
  actorId: field.id.nullable(),
  action: z.string(),
  subjectType: z.string(),
  subjectId: z.string(),
  facts: z.record(z.string(), z.string()),
  reason: z.string().nullable(),
  changes: z.array(z.object({ field: z.string(), before: z.unknown(), after: z.unknown() })).readonly(),
});
export type AuditEntry = z.output<typeof auditEntry>;

/** The history of one record. `search` looks in the reasons. */
export const historyQuery = listQuery(['at'], 'desc');

export interface Occurrence {
  readonly actorId: ActorId;
  /** The type of the subject and what happened to it: `task.completed`. */
  readonly action: `${string}.${string}`;
  readonly subjectId: string;
  /** What listeners are told, if the action's verb does not say it. `none` leaves the subject as it was. */
  readonly effect?: 'created' | 'deleted' | 'none';
  /** Ids and codes that complete the action. They can never be erased, so anything else is refused. */
  readonly facts?: Readonly<Record<string, string>>;
  /** The record as it was and as it is. Only the fields that differ are kept. */
  readonly before?: object;
  readonly after?: object;
  readonly reason?: string | null;
}
