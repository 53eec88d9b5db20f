import { type Id, type Instant, type LocalDate, RuleViolation, secondsAfter, type Versioned } from '../kernel/index.ts';

/** How an event is run. Each may be left open. */
export interface Arrangements {
  readonly buildStartsOn: LocalDate | null;
  readonly strikeEndsOn: LocalDate | null;
  readonly opensAt: Instant | null;
  /** A shift then opens no sooner than this before its start. */
  readonly opensHoursBefore: number | null;
  /** From then on, only a coordinator takes a confirmed person off. */
  readonly withdrawHoursBefore: number | null;
  /** With this many no-shows at the event, someone can no longer sign themselves up. */
  readonly noShowLimit: number | null;
}

export interface ShiftEvent extends Partial<Arrangements>, Versioned {
  readonly id: Id;
  readonly name: string;
  readonly description: string | null;
  /** Every shift of the event is planned and shown in this zone. */
  readonly timeZone: string;
  /** Shifts may fall outside these days, as building up and clearing away do. */
  readonly startsOn: LocalDate;
  readonly endsOn: LocalDate;
}

export function dated(event: ShiftEvent): ShiftEvent {
  if (event.endsOn < event.startsOn) throw new RuleViolation('event.endsBeforeStart', { field: 'endsOn' });
  if (firstDayOf(event) > event.startsOn) throw new RuleViolation('event.buildAfterStart', { field: 'buildStartsOn' });
  if (lastDayOf(event) < event.endsOn) throw new RuleViolation('event.strikeBeforeEnd', { field: 'strikeEndsOn' });
  return event;
}

export const firstDayOf = ({ buildStartsOn, startsOn }: ShiftEvent): LocalDate => buildStartsOn ?? startsOn;
export const lastDayOf = ({ strikeEndsOn, endsOn }: ShiftEvent): LocalDate => strikeEndsOn ?? endsOn;

export const phases = ['build', 'event', 'strike'] as const;

export function phaseOn(day: LocalDate, { startsOn, endsOn }: ShiftEvent): (typeof phases)[number] {
  if (day < startsOn) return 'build';
  return day > endsOn ? 'strike' : 'event';
}

/** When people can take and leave one shift by themselves. Null sets no limit. */
export interface SignUpWindow {
  readonly opensAt: Instant | null;
  readonly withdrawUntil: Instant | null;
}

export function windowOf(
  { opensAt = null, opensHoursBefore, withdrawHoursBefore }: ShiftEvent,
  startsAt: Instant,
): SignUpWindow {
  const before = (hours: number | null | undefined): Instant | null =>
    hours ? secondsAfter(startsAt, -hours * 60 * 60) : null;
  const rolling = before(opensHoursBefore);
  return {
    opensAt: rolling !== null && rolling > (opensAt ?? '') ? rolling : opensAt,
    withdrawUntil: before(withdrawHoursBefore),
  };
}

export const isOpen = ({ opensAt }: Partial<SignUpWindow>, now: Instant): boolean => (opensAt ?? now) <= now;
