import { type Id, type Instant, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

/** An all-day one runs from midnight to midnight in its entry's zone. */
export interface Span {
  readonly allDay: boolean;
  readonly startsOn: LocalDate;
  readonly endsOn: LocalDate;
  readonly startsAt: Instant;
  readonly endsAt: Instant;
}

export interface Occurrence extends Span, Versioned {
  readonly id: Id;
  readonly entryId: Id;
  /** The day that its series gave it, wherever it has been moved since. */
  readonly originalOn: LocalDate;
  /** It then keeps its own times when the series changes. */
  readonly moved: boolean;
  readonly cancelled: boolean;
  readonly reminded: boolean;
}

export const coincide = (a: Span, b: Span): boolean =>
  a.startsAt === b.startsAt && a.endsAt === b.endsAt && a.allDay === b.allDay;

export function expectCurrent({ cancelled, endsAt }: Occurrence, now: Instant): void {
  if (cancelled) throw new RuleViolation('gathering.isCancelled');
  if (endsAt <= now) throw new RuleViolation('gathering.isOver');
}

export const retime = (occurrence: Occurrence, span: Span): Occurrence => ({
  ...occurrence,
  ...span,
  reminded: occurrence.reminded && occurrence.startsAt === span.startsAt,
});

export function move(occurrence: Occurrence, span: Span, now: Instant): Occurrence {
  expectCurrent(occurrence, now);
  if (span.endsAt <= now) throw new RuleViolation('gathering.inThePast', { field: 'startsOn' });
  return { ...retime(occurrence, span), moved: true };
}

export function cancel(occurrence: Occurrence, now: Instant): Occurrence {
  expectCurrent(occurrence, now);
  return { ...occurrence, cancelled: true };
}

export function reinstate(occurrence: Occurrence, now: Instant): Occurrence {
  if (!occurrence.cancelled) throw new RuleViolation('gathering.notCancelled');
  const reinstated = { ...occurrence, cancelled: false };
  expectCurrent(reinstated, now);
  return reinstated;
}
