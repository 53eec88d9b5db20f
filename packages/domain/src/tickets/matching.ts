import type { Id } from '../kernel/index.ts';
import { type Order, type OrderFacts, type Ticket, type TicketFacts, withFacts } from './ticket.ts';

/** Gives the same text for two spellings of one name. */
type NameKey = (name: string | null) => string;

export const isDecided = ({ match }: Pick<Ticket, 'match'>): boolean => match === 'hand' || match === 'guest';

/** Vendors put the buyer's address, or none, on tickets that were bought for others. */
export function addressOn(
  ticket: TicketFacts,
  order: OrderFacts & { readonly tickets: readonly TicketFacts[] },
  keyOf: NameKey,
): Pick<Ticket, 'email' | 'borrowed'> {
  if (ticket.email !== null && ticket.email !== order.email) return { email: ticket.email, borrowed: false };
  const isAlone = order.tickets.every((other) => other === ticket || other.state === 'void');
  const isBuyers =
    ticket.name && order.name ? keyOf(ticket.name) === keyOf(order.name) : isAlone && (!ticket.name || !!ticket.email);
  return { email: order.email, borrowed: !isBuyers };
}

/**
 * Matches all of an event's tickets that have one address. A ticket is its owner's if it bears their name, or if the
 * address is the attendee's and no ticket for someone else claims it too.
 */
export function matchAddress(
  tickets: readonly Ticket[],
  owner: { readonly id: Id; readonly name: string } | undefined,
  keyOf: NameKey,
): Ticket[] {
  const claims = tickets.filter(({ borrowed, state }) => !borrowed && state !== 'void');
  const claimants = new Set(claims.map(({ name }) => keyOf(name)));
  const isOwn = ({ name, borrowed }: Ticket): boolean =>
    keyOf(name) === keyOf(owner?.name ?? null) || (!borrowed && claimants.size <= (claimants.has(keyOf(name)) ? 1 : 0));
  return tickets.map((ticket) => {
    if (ticket.erased || isDecided(ticket)) return ticket;
    if (owner && isOwn(ticket)) return withFacts(ticket, { personId: owner.id, match: 'address' });
    return withFacts(ticket, { personId: null, match: owner ? 'ambiguous' : 'unknown' });
  });
}

export function orderAfter(known: Order, facts: OrderFacts & Pick<Order, 'soldOn'>): Order {
  const order = withFacts(known, facts);
  return order.email === known.email ? order : { ...order, personId: null, pinned: false };
}

/** A ticket with another address is matched afresh. Someone's decision ends only if it has passed to another address. */
export function ticketAfter(known: Ticket, facts: Partial<Ticket>): Ticket {
  const ticket = withFacts(known, facts);
  const stands = ticket.email === known.email || (isDecided(known) && !(known.email && ticket.email));
  return stands ? ticket : { ...ticket, personId: null, match: 'unknown' };
}
