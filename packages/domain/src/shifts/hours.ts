import { type Id, type Instant, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

export const entryStates = ['pending', 'approved', 'rejected'] as const;

/** Work that was done outside any shift. Only an approved entry counts. */
export interface HoursEntry extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly teamId: Id;
  readonly eventId: Id | null;
  readonly workedOn: LocalDate;
  readonly minutes: number;
  readonly reason: string;
  readonly state: (typeof entryStates)[number];
  readonly createdAt: Instant;
}

const minutesInDay: number = 24 * 60;

/** `today` is the latest date that it is anywhere. */
export function enterHours(
  fields: Omit<HoursEntry, 'createdAt' | 'version'>,
  now: Instant,
  today: LocalDate,
): HoursEntry {
  if (fields.minutes < 1 || fields.minutes > minutesInDay)
    throw new RuleViolation('hoursEntry.badLength', { field: 'hours' });
  if (fields.workedOn > today) throw new RuleViolation('hoursEntry.inTheFuture', { field: 'workedOn' });
  return { ...fields, createdAt: now, version: 1 };
}

export function decideHours(entry: HoursEntry, state: 'approved' | 'rejected'): HoursEntry {
  if (entry.state !== 'pending') throw new RuleViolation('hoursEntry.settled');
  return { ...entry, state };
}
