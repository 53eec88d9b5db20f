import { type Id, type Instant, type Phrase, RuleViolation, type Versioned } from '../kernel/index.ts';

export const kinds = ['people', 'tasks', 'clients', 'products', 'shifts', 'tickets'] as const;
export type Kind = (typeof kinds)[number];

export const importStates = ['uploaded', 'running', 'done', 'failed', 'dropped'] as const;

export interface Tally {
  readonly created: number;
  readonly updated: number;
  readonly unchanged: number;
}

/** One file on its way in. The file itself is kept apart, and only until the import has ended. */
export interface Import extends Tally, Versioned {
  readonly id: Id;
  readonly kind: Kind;
  readonly fileName: string;
  readonly creatorId: Id | null;
  readonly state: (typeof importStates)[number];
  /** How much of the saving is behind it, from 0 to 100. */
  readonly percent: number;
  readonly failure: Phrase | null;
  readonly createdAt: Instant;
}

export function create(fields: Pick<Import, 'id' | 'kind' | 'fileName' | 'creatorId'>, now: Instant): Import {
  const tally: Tally = { created: 0, updated: 0, unchanged: 0 };
  return { ...fields, ...tally, state: 'uploaded', percent: 0, failure: null, createdAt: now, version: 1 };
}

export function expectUploaded({ state }: Import): void {
  if (state !== 'uploaded') throw new RuleViolation(state === 'dropped' ? 'import.fileGone' : 'import.alreadyStarted');
}

export function start(upload: Import): Import {
  expectUploaded(upload);
  return { ...upload, state: 'running' };
}

export function finish(running: Import, { created, updated, unchanged }: Tally): Import {
  return { ...running, created, updated, unchanged, state: 'done', percent: 100 };
}

export function fail(running: Import, failure: Phrase): Import {
  return { ...running, state: 'failed', percent: 0, failure };
}

export function drop(unfinished: Import): Import {
  return { ...unfinished, state: 'dropped', percent: 0 };
}
