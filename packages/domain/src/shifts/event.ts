import { type Id, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

export interface ShiftEvent extends Versioned {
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
  return event;
}
