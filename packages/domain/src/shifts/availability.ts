import type { Id, LocalDate } from '../kernel/index.ts';

/** The days on which someone could help at an event. It books nothing. */
export interface Availability {
  readonly eventId: Id;
  readonly personId: Id;
  readonly days: readonly LocalDate[];
}
