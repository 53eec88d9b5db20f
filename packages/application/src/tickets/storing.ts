import type { Id, LocalDate } from '@guildhall/domain/kernel';
import {
  addressOn,
  type Kept,
  type Order,
  type OrderFacts,
  orderAfter,
  type Ticket,
  type TicketFacts,
  ticketAfter,
} from '@guildhall/domain/tickets';
import type { Dependencies } from './dependencies.ts';
import { nameKey, noteParticipation, rematch } from './matching.ts';

export interface Sale extends OrderFacts {
  readonly soldOn: LocalDate;
  readonly tickets: readonly TicketFacts[];
}

const byReference = <Row extends { readonly reference: string }>(rows: readonly Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.reference, row]));

/** Parts the rows that are wanted into those to add and those to change. Any other is as it is stored. */
function compare<Row extends Kept & { readonly reference: string }>(
  stored: ReadonlyMap<string, Row>,
  wanted: readonly Row[],
) {
  const latest = [...byReference(wanted).values()];
  const changed = latest.filter((row) => (stored.get(row.reference) ?? row) !== row);
  const added = latest.filter(({ reference }) => !stored.has(reference));
  // An address that a row has lost may now be another ticket's alone.
  const emails = [...added, ...changed].flatMap(({ reference, email }) => [
    email,
    stored.get(reference)?.email ?? null,
  ]);
  return { added, changed, emails };
}

/** Saves what differs, by reference, and matches it. What is not mentioned stays. The caller holds the event. */
export async function store(
  dependencies: Dependencies,
  eventId: Id,
  source: string,
  sales: readonly Sale[],
): Promise<{ read: number; added: number; changed: number }> {
  const { orders, tickets, newId } = dependencies;
  const fresh = () => ({ id: newId(), eventId, source, personId: null, erased: false, version: 1 });

  const storedOrders = byReference(
    await orders.withReferences(
      eventId,
      source,
      sales.map(({ reference }) => reference),
    ),
  );
  const references = sales.flatMap((sale) => sale.tickets.map(({ reference }) => reference));
  const storedTickets = byReference(await tickets.withReferences(eventId, source, references));

  const [wantedOrders, wantedTickets]: [Order[], Ticket[]] = [[], []];
  for (const sale of byReference(sales).values()) {
    const { tickets: own, ...facts } = sale;
    const known = storedOrders.get(sale.reference);
    const order = known ? orderAfter(known, facts) : { ...fresh(), ...facts, pinned: false };
    wantedOrders.push(order);
    for (const each of own) {
      const told = { ...each, ...addressOn(each, sale, nameKey), orderId: order.id };
      // An erased buyer's address must not come back on a ticket that is added to their order.
      if (order.erased && told.email === sale.email) told.email = null;
      const before = storedTickets.get(each.reference);
      wantedTickets.push(before ? ticketAfter(before, told) : { ...fresh(), ...told, match: 'unknown' });
    }
  }

  const [ofOrders, ofTickets] = [compare(storedOrders, wantedOrders), compare(storedTickets, wantedTickets)];
  await orders.insertMany(ofOrders.added);
  await orders.updateMany(ofOrders.changed);
  await tickets.insertMany(ofTickets.added);
  await tickets.updateMany(ofTickets.changed);
  await rematch(dependencies, [...ofOrders.emails, ...ofTickets.emails]);
  // Read again, since a ticket may have changed hands and been scanned since the last run.
  if (ofTickets.changed.length > 0)
    await noteParticipation(dependencies, await tickets.getByIds(ofTickets.changed.map(({ id }) => id)));
  return { read: references.length, added: ofTickets.added.length, changed: ofTickets.changed.length };
}
