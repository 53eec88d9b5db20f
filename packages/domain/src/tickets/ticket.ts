import type { Id, LocalDate, Versioned } from '../kernel/index.ts';

export const orderStates = ['paid', 'pending', 'cancelled'] as const;
export const ticketStates = ['valid', 'pending', 'void'] as const;
/** `unknown` and `ambiguous` wait in the queue. `hand` and `guest` are someone's decision. */
export const matches = ['address', 'hand', 'guest', 'unknown', 'ambiguous'] as const;

/** The source of what is imported from a spreadsheet. */
export const listSource = 'list';

interface Named {
  readonly name: string | null;
  /** In lower case. */
  readonly email: string | null;
}

/** An order and its buyer, as the vendor has them. Amounts are in the event's currency, and net of refunds. */
export interface OrderFacts extends Named {
  readonly reference: string;
  readonly state: (typeof orderStates)[number];
  /** With its tax, and without the donation. */
  readonly revenue: number;
  readonly tax: number;
  readonly donation: number;
}

/** A ticket and its attendee, as the vendor has them. */
export interface TicketFacts extends Named {
  readonly reference: string;
  readonly type: string | null;
  readonly state: (typeof ticketStates)[number];
  readonly checkedIn: boolean;
}

export interface Kept extends Named, Versioned {
  readonly id: Id;
  readonly eventId: Id;
  /** The vendor's event, or the list. A reference is unique within it. */
  readonly source: string;
  readonly personId: Id | null;
  /** It named someone who has been erased, so the vendor's name and address are never stored again. */
  readonly erased: boolean;
}

export interface Order extends OrderFacts, Kept {
  readonly soldOn: LocalDate;
  /** Its buyer came by a merge, and may not have its address. */
  readonly pinned: boolean;
}

export interface Ticket extends TicketFacts, Kept {
  readonly orderId: Id;
  /** The address is only the buyer's, and nothing says that the buyer is the attendee. */
  readonly borrowed: boolean;
  readonly match: (typeof matches)[number];
}

/** The same record if the facts change nothing, so that it need not be written. */
export function withFacts<Row extends Kept>(row: Row, facts: Partial<NoInfer<Row>>): Row {
  const taken = row.erased ? { ...facts, name: null, email: null } : facts;
  return Object.entries(taken).every(([field, value]) => row[field as keyof Row] === value)
    ? row
    : { ...row, ...taken };
}

/** A refund comes out of the revenue first, and takes its share of the tax with it. */
export function netOf(
  gross: { readonly total: number; readonly tax: number; readonly donation: number },
  refunded: number,
): Pick<OrderFacts, 'revenue' | 'tax' | 'donation'> {
  const kept = Math.max(0, gross.total - refunded);
  const donation = Math.min(gross.donation, kept);
  const revenue = kept - donation;
  return { revenue, donation, tax: revenue && Math.round((gross.tax * revenue) / (gross.total - gross.donation)) };
}
