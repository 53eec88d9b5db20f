import type { Effect } from '@guildhall/domain/audit';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import {
  type AuditEntry,
  type EventType,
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

/** The entries of one action on one record. */
export type Secret = Pick<Occurrence, 'action' | 'subjectId'>;

/** Asks which entries are kept from someone who may otherwise read the whole log. */
export const secretsWanted: EventType<{ readerId: Id; give(secrets: readonly Secret[]): void }> = {
  name: 'audit.secretsWanted',
};

/** Asks for the ids of the duplicates that were merged into a record. Their entries are read as its own. */
export const formerIdsWanted: EventType<{ id: Id; give(formerIds: readonly Id[]): void }> = {
  name: 'audit.formerIdsWanted',
};

/** That a record came, changed or went. Read the record for the rest. */
export interface RecordChange {
  /** As in the audit log: `person`, `task`. */
  readonly kind: string;
  readonly effect: Effect;
  readonly id: string;
  readonly at: Instant;
}

/** Published in the unit of work that makes the changes, which may yet fail. */
export const recordsChanged: EventType<readonly RecordChange[]> = { name: 'audit.recordsChanged' };

export interface AuditService extends HoldsPersonalData {
  /** Joins the caller's unit of work, so a change and its entry are saved together or not at all. */
  record(occurrence: Occurrence): Promise<void>;
  recordMany(occurrences: readonly Occurrence[]): Promise<void>;
  /** With a reader, it leaves out what is kept from them. */
  list(query?: z.input<typeof auditQuery>, readerId?: Id): Promise<Page<AuditEntry>>;
}
