import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export const newBatch = z.strictObject({
  list: field.line(64).min(1).describe('Such as `people`, `tasks`, `clients` or `products`.'),
  action: field.line(64).min(1),
  value: field.line(200).default('').describe('For an action that asks for one, such as a tag or the id of a team.'),
  ids: z.array(field.id).min(1).max(100_000),
});

export const batch = z.object({
  id: field.id,
  creatorId: field.id,
  list: z.string(),
  action: z.string(),
  createdAt: field.instant,
  waiting: z.int(),
  done: z.int(),
  skipped: z.int(),
});
export type Batch = z.output<typeof batch>;

export const skippedRow = z.object({ recordId: field.id, cause: field.phrase.nullable() });
export const skippedQuery = listQuery(['position']).omit({ search: true });

export interface BatchesService extends HoldsPersonalData {
  /** A job does the work. Each record is its own unit of work, so one that is refused undoes no other. */
  start(actorId: Id, input: z.input<typeof newBatch>): Promise<Batch>;
  get(id: Id): Promise<Batch>;
  skipped(id: Id, query?: z.input<typeof skippedQuery>): Promise<Page<z.output<typeof skippedRow>>>;
  /** Works through what is waiting, for a program that runs no job worker. Call it outside a unit of work. */
  run(id: Id): Promise<void>;
  /** Resumes the batches whose job was lost, and forgets those that are a week old. A job does this by itself. */
  sweep(): Promise<void>;
}
