import type { Id } from '@guildhall/domain/kernel';
import { taskStates } from '@guildhall/domain/tasks';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const taskFields = z.strictObject({
  title: field.line(256).min(1),
  description: field.text(65_536).nullable(),
  assigneeId: field.id.nullable(),
  teamId: field.id.nullable(),
  dueOn: field.localDate.nullable(),
});

export const newTask = taskFields.partial().required({ title: true });

/** A task from elsewhere, which may be done already. */
export const importedTask = newTask.extend({ state: z.enum(taskStates).optional() });

/** `assigneeId: null` unassigns. */
export const taskChanges = field.changesTo(taskFields);

export const task = z.object({
  id: field.id,
  ...taskFields.shape,
  state: z.enum(taskStates),
  creatorId: field.id.nullable(),
  createdAt: field.instant,
  completedAt: field.instant.nullable(),
  version: field.version,
});
export type Task = z.output<typeof task>;

/** `search` looks in the title. */
export const taskQuery = listQuery(['createdAt', 'dueOn', 'title'], 'desc').extend({
  state: z.enum(taskStates).optional(),
  assigneeId: field.id.optional(),
  assigned: z.boolean().optional().describe('False gives the tasks that nobody has.'),
  teamId: field.id.optional(),
});

/** Leaves out the tasks of some teams, except those that the reader made or is assigned. */
export interface Concealment {
  readonly teamIds: readonly Id[];
  readonly readerId: Id;
}

export interface TasksService extends HoldsPersonalData {
  get(id: Id): Promise<Task>;
  getByIds(ids: readonly Id[]): Promise<readonly Task[]>;
  /** Those that have exactly one of the titles, in no stated order. It reads the whole table, so ask once. */
  getByTitles(titles: readonly string[]): Promise<readonly Task[]>;
  /** Newest first, unless the query says otherwise. */
  list(query?: z.input<typeof taskQuery>, concealment?: Concealment): Promise<Page<Task>>;
  create(actorId: ActorId, input: z.input<typeof newTask>): Promise<Task>;
  createMany(actorId: ActorId, inputs: readonly z.input<typeof importedTask>[]): Promise<readonly Task[]>;
  /** Changes the fields that are named. Naming none is a validation error. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof taskChanges>): Promise<Task>;
  /** Like `update`, for an import: it can also set the state, and notifies nobody. */
  updateMany(
    actorId: ActorId,
    updates: readonly { readonly id: Id; readonly changes: Partial<z.input<typeof importedTask>> }[],
  ): Promise<readonly Task[]>;
  complete(actorId: ActorId, id: Id): Promise<Task>;
  reopen(actorId: ActorId, id: Id): Promise<Task>;
  /** Removes the task for good. The audit log keeps what it said. */
  delete(actorId: ActorId, id: Id): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenTasks extends Pick<TasksService, 'get' | 'getByIds'> {
  list(query?: z.input<typeof taskQuery>): Promise<Page<Task>>;
}

export type GuardedTasks = Guarded<TasksService, SeenTasks>;
