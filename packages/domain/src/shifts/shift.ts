import { type Id, type Instant, patch, RuleViolation, secondsAfter, type Versioned } from '../kernel/index.ts';

/** The end is not part of it, so one period may start as another ends. */
export interface Period {
  readonly startsAt: Instant;
  readonly endsAt: Instant;
}

export interface ShiftFields extends Period {
  readonly title: string;
  readonly notes: string | null;
  /** With fewer confirmed people than this, the shift has a gap. */
  readonly minimum: number;
  readonly maximum: number;
  /** Required on top of the rota's. */
  readonly qualificationIds?: readonly Id[];
}

export interface Shift extends ShiftFields, Versioned {
  readonly id: Id;
  readonly rotaId: Id;
  readonly cancelledAt: Instant | null;
}

const longestHours = 48;

export const overlap = (a: Period, b: Period): boolean => a.startsAt < b.endsAt && b.startsAt < a.endsAt;
export const coincide = (a: Period, b: Period): boolean => a.startsAt === b.startsAt && a.endsAt === b.endsAt;
export const hasStarted = ({ startsAt }: Period, now: Instant): boolean => startsAt <= now;
export const hasEnded = ({ endsAt }: Period, now: Instant): boolean => endsAt <= now;

function sound(shift: Shift, now: Instant): Shift {
  if (shift.endsAt <= shift.startsAt) throw new RuleViolation('shift.endsBeforeStart', { field: 'endsAt' });
  if (shift.endsAt > secondsAfter(shift.startsAt, longestHours * 60 * 60)) {
    throw new RuleViolation('shift.tooLong', { field: 'endsAt', params: { hours: longestHours } });
  }
  if (hasEnded(shift, now)) throw new RuleViolation('shift.inThePast', { field: 'endsAt' });
  if (shift.maximum < shift.minimum) throw new RuleViolation('shift.maximumBelowMinimum', { field: 'maximum' });
  return shift;
}

/** A shift that is over or cancelled is a record, and stays as it is. */
export function expectCurrent(shift: Shift, now: Instant): void {
  if (shift.cancelledAt !== null) throw new RuleViolation('shift.isCancelled');
  if (hasEnded(shift, now)) throw new RuleViolation('shift.isOver');
}

export function plan(fields: Pick<Shift, 'id' | 'rotaId'> & ShiftFields, now: Instant): Shift {
  return sound({ ...fields, cancelledAt: null, version: 1 }, now);
}

export function replan(shift: Shift, changes: Partial<ShiftFields>, taken: number, now: Instant): Shift {
  expectCurrent(shift, now);
  const changed = sound(patch(shift, changes), now);
  if (changed.maximum < taken) {
    throw new RuleViolation('shift.maximumBelowTaken', { field: 'maximum', params: { taken } });
  }
  return changed;
}

export function callOff(shift: Shift, now: Instant): Shift {
  expectCurrent(shift, now);
  return { ...shift, cancelledAt: now };
}
