import { type Id, type Instant, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

export const taskStates = ['open', 'completed'] as const;

export interface TaskFields {
  readonly title: string;
  readonly description: string | null;
  readonly assigneeId: Id | null;
  readonly teamId: Id | null;
  readonly dueOn: LocalDate | null;
}

export interface Task extends TaskFields, Versioned {
  readonly id: Id;
  readonly state: (typeof taskStates)[number];
  readonly creatorId: Id | null;
  readonly createdAt: Instant;
  readonly completedAt: Instant | null;
}

export function create(fields: Pick<Task, 'id' | 'creatorId' | 'title'> & Partial<TaskFields>, now: Instant): Task {
  const { id, creatorId, title, description = null, assigneeId = null, teamId = null, dueOn = null } = fields;
  return {
    id,
    title,
    description,
    assigneeId,
    teamId,
    dueOn,
    state: 'open',
    creatorId,
    createdAt: now,
    completedAt: null,
    version: 1,
  };
}

export function complete(task: Task, now: Instant): Task {
  if (task.state === 'completed') throw new RuleViolation('task.alreadyCompleted');
  return { ...task, state: 'completed', completedAt: now };
}

export function reopen(task: Task): Task {
  if (task.state === 'open') throw new RuleViolation('task.alreadyOpen');
  return { ...task, state: 'open', completedAt: null };
}
