import { type Id, InvalidInput, type Issue } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { fold, parse } from '../index.ts';
import { Unreadable } from './formats/format.ts';
import { tidyLine, tidyText } from './formats/text.ts';
import { none, type Row, type Values } from './row.ts';
import type { InTurns } from './turns.ts';

export const outcomes = ['refused', 'created', 'updated', 'unchanged'] as const;
export type Outcome = (typeof outcomes)[number];

/** What one row would do. */
export interface Step {
  readonly row: Row;
  readonly label: string;
  /** Of the record that the row matches. */
  readonly id: Id | undefined;
  /** By field: all of the row's values for a new record, and those that differ for one that exists. */
  readonly changes: Values;
  readonly issues: readonly Issue[];
}

export function outcomeOf({ id, changes, issues }: Step): Outcome {
  if (issues.length > 0) return 'refused';
  if (id === undefined) return 'created';
  return Object.keys(changes).length > 0 ? 'updated' : 'unchanged';
}

/** Stored text is compared as a file would give it, or else tidying alone would count as a change. */
function isSame(stored: unknown, value: unknown): boolean {
  if (typeof stored === 'string') return stored === value || tidyText(stored) === value || tidyLine(stored) === value;
  return JSON.stringify(stored) === JSON.stringify(value);
}

/** `wanted` is the row's values with its references looked up, each to an id or to why there is none. */
export function stepOf(row: Row, label: unknown, wanted: Values, stored: (Values & { id: Id }) | undefined): Step {
  const changes: Record<string, unknown> = {};
  const issues: Issue[] = [];
  for (const [field, value] of Object.entries(wanted)) {
    if (value instanceof Unreadable) issues.push({ field, ...value });
    else if (value !== undefined && !isSame(stored?.[field], value)) changes[field] = value;
  }
  const doubts = row.doubts.filter(({ field }) => field in changes || !(field in wanted));
  const all = [...row.issues, ...doubts, ...issues];
  return { row, label: String(label ?? ''), id: stored?.id, changes, issues: all.length > 0 ? all : none };
}

/** Adds the issues of fields that have none yet. */
export function refuse(step: Step, ...issues: readonly Issue[]): Step {
  const fresh = issues.filter(({ field }) => !step.issues.some((issue) => issue.field === field));
  return { ...step, issues: [...step.issues, ...fresh] };
}

/** Tries the owning contract's schemas, so that a preview refuses what the service would. */
export function check(step: Step, forNew: z.ZodType, forChanges: z.ZodType, input: object = step.changes): Step {
  if (step.id !== undefined && Object.keys(step.changes).length === 0) return step;
  try {
    parse(step.id === undefined ? forNew : forChanges, input);
    return step;
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    return refuse(step, ...error.issues);
  }
}

/** Refuses each row whose key, whatever its case and accents, an earlier row has. */
export function withoutRepeats(
  steps: readonly Step[],
  field: string,
  inTurns: InTurns,
  keyOf = (row: Row): unknown => row.values[field],
): Promise<Step[]> {
  const firstRows = new Map<string, number>();
  return inTurns(steps, (step) => {
    const key = fold(String(keyOf(step.row) ?? ''));
    const row = firstRows.get(key);
    if (row !== undefined) return refuse(step, { field, code: 'row.repeated', params: { row } });
    if (key) firstRows.set(key, step.row.number);
    return step;
  });
}

const keysInTurn = 2000;

/** Looks up many keys a part at a time, so that no one answer holds up other requests. */
export async function lookUp<Found>(
  keys: readonly string[],
  find: (keys: readonly string[]) => Promise<readonly Found[]>,
  inTurns: InTurns,
): Promise<Found[]> {
  const parts: Found[][] = [];
  for (let start = 0; start < keys.length; start += keysInTurn) {
    // An answer from memory would not give way by itself.
    parts.push(await inTurns(await find(keys.slice(start, start + keysInTurn)), (found) => found));
  }
  return parts.flat();
}

/** The text of a field in all the rows that have it, each once. */
export const textsIn = (rows: readonly Row[], field: string): string[] => [
  ...new Set(rows.flatMap(({ values }) => (typeof values[field] === 'string' ? values[field] : []))),
];
