import type { z } from 'zod';
import {
  type AuditEntry,
  field,
  type HoldsPersonalData,
  historyQuery,
  type Occurrence,
  type Page,
} from '../kernel/index.ts';

export { type AuditEntry, auditEntry, historyQuery, type Occurrence } from '../kernel/index.ts';

export const auditQuery = historyQuery.extend({
  actorId: field.id.optional(),
  subjectType: field.line(64).optional(),
  subjectId: field.line(200).optional(),
  action: field.line(64).optional(),
  from: field.instant.optional(),
  until: field.instant.optional(),
});

export interface AuditService extends HoldsPersonalData {
  /** Joins the caller's unit of work, so a change and its entry are saved together or not at all. */
  record(occurrence: Occurrence): Promise<void>;
  recordMany(occurrences: readonly Occurrence[]): Promise<void>;
  list(query?: z.input<typeof auditQuery>): Promise<Page<AuditEntry>>;
}
