import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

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

export const auditQuery = historyQuery.extend({
  actorId: field.id.optional(),
  subjectType: field.line(64).optional(),
  subjectId: field.line(200).optional(),
  action: field.line(64).optional(),
  from: field.instant.optional(),
  until: field.instant.optional(),
});

export interface Occurrence {
  readonly actorId: ActorId;
  /** The type of the subject and what happened to it: `task.completed`. */
  readonly action: `${string}.${string}`;
  readonly subjectId: string;
  /** Ids and codes that complete the action. They can never be erased, so anything else is refused. */
  readonly facts?: Readonly<Record<string, string>>;
  /** The record as it was and as it is. Only the fields that differ are kept. */
  readonly before?: object;
  readonly after?: object;
  readonly reason?: string | null;
}

export interface AuditService extends HoldsPersonalData {
  /** Joins the caller's unit of work, so a change and its entry are saved together or not at all. */
  record(occurrence: Occurrence): Promise<void>;
  recordMany(occurrences: readonly Occurrence[]): Promise<void>;
  list(query?: z.input<typeof auditQuery>): Promise<Page<AuditEntry>>;
}
