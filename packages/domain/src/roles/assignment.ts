import { type Id, type Instant, type Role, RuleViolation, type Versioned } from '../kernel/index.ts';

/** A person holds a role from `startsAt` up to, but not including, `endsAt`. Ended assignments are the history. */
export interface Assignment extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly role: Role;
  readonly startsAt: Instant;
  readonly endsAt: Instant | null;
}

export const phases = ['current', 'upcoming', 'ended'] as const;
export type Phase = (typeof phases)[number];

type Term = Pick<Assignment, 'startsAt' | 'endsAt'>;

export function grant(id: Id, terms: Omit<Assignment, 'id' | 'version'>): Assignment {
  if (terms.endsAt !== null && terms.endsAt <= terms.startsAt) {
    throw new RuleViolation('role.endsBeforeStart', { field: 'endsAt' });
  }
  return { id, ...terms, version: 1 };
}

/** Ends the term now. One that has not begun shrinks to nothing, and stays on record. */
export function end(assignment: Assignment, now: Instant): Assignment {
  if (phaseOf(assignment, now) === 'ended') throw new RuleViolation('role.alreadyEnded');
  return { ...assignment, endsAt: now > assignment.startsAt ? now : assignment.startsAt };
}

export function phaseOf({ startsAt, endsAt }: Term, now: Instant): Phase {
  if (endsAt !== null && (endsAt <= now || endsAt === startsAt)) return 'ended';
  return startsAt <= now ? 'current' : 'upcoming';
}

/** In force with no end in sight. Only such an Admin guarantees that the site can be managed tomorrow too. */
export function isLasting(term: Term, now: Instant): boolean {
  return term.endsAt === null && term.startsAt <= now;
}
