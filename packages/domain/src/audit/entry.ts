import type { Id, Instant } from '../kernel/index.ts';

/** Who did what to which record. It can never be changed, so it holds only ids and codes. */
export interface Entry {
  readonly id: number;
  readonly at: Instant;
  /** Null when the operator or the system acted. */
  readonly actorId: Id | null;
  readonly action: string;
  readonly subjectType: string;
  readonly subjectId: string;
  readonly facts: Readonly<Record<string, string>>;
}

export interface Change {
  readonly field: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** The part of an entry that people typed. It may name someone, so it is kept apart, where it can be erased. */
export interface Detail {
  readonly entryId: number;
  readonly reason: string | null;
  readonly changes: readonly Change[];
}

const bookkeeping: ReadonlySet<string> = new Set(['id', 'version']);

export function changesBetween(before: object = {}, after: object = {}): Change[] {
  const [old, current] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...current.keys()])]
    .filter((field) => !bookkeeping.has(field))
    .map((field): Change => ({ field, before: old.get(field) ?? null, after: current.get(field) ?? null }))
    .filter((change) => JSON.stringify(change.before) !== JSON.stringify(change.after));
}

/** An action is named for its subject: `task.completed` happens to a task. */
export function subjectTypeOf(action: string): string {
  return action.slice(0, action.indexOf('.'));
}

export type Effect = 'created' | 'changed' | 'deleted';

const effects: Readonly<Record<string, Effect>> = {
  created: 'created',
  restored: 'created',
  deleted: 'deleted',
  purged: 'deleted',
  erased: 'deleted',
};

/** What an action does to its subject, going by its verb. */
export function effectOf(action: string): Effect {
  return effects[action.slice(action.indexOf('.') + 1)] ?? 'changed';
}
