import { type Id, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

/** What tickets are for. A year has one. */
export interface TicketEvent extends Versioned {
  readonly id: Id;
  readonly year: number;
  readonly name: string;
  /** The organisation's when the event was made. It never changes. */
  readonly currency: string;
  readonly endsOn: LocalDate;
  /** Without it, nothing is projected. */
  readonly salesEndOn: LocalDate | null;
  readonly capacity: number | null;
  /** What selling costs the organisation, which neither vendor reports. */
  readonly feePercent: number | null;
  readonly feePerTicket: number | null;
  /** Replaces the tax that the vendor reports. Prices include it. */
  readonly taxPercent: number | null;
}

export function expectSoundDates(event: TicketEvent): TicketEvent {
  if (event.salesEndOn && event.salesEndOn > event.endsOn)
    throw new RuleViolation('ticketEvent.salesEndTooLate', { field: 'salesEndOn' });
  return event;
}

/** The next one that is not over, or else the last. */
export function currentOf(events: readonly TicketEvent[], today: LocalDate): TicketEvent | undefined {
  const inOrder = events.toSorted((a, b) => a.year - b.year);
  return inOrder.find(({ endsOn }) => endsOn >= today) ?? inOrder.at(-1);
}

/** Refunds and late scans still come in for some months. After that, an event is read only when someone asks. */
export const isFollowed = ({ endsOn }: TicketEvent, today: LocalDate): boolean =>
  Date.parse(today) - Date.parse(endsOn) <= 90 * 86_400_000;
