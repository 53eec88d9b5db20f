import type { Id } from '@guildhall/domain/kernel';
import type { Kept } from '@guildhall/domain/tickets';
import { byId, type HoldsPersonalData } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const forgotten = <Row extends Kept>(rows: readonly Row[], personId: Id): Row[] =>
  [...byId(rows).values()].map((row) => ({
    ...row,
    name: null,
    email: null,
    erased: true,
    personId: row.personId === personId ? null : row.personId,
  }));

export function personalData({ ticketEvents, orders, tickets, marks, unitOfWork }: Dependencies): HoldsPersonalData {
  return {
    async exportPersonalData(personId) {
      const events = byId(await ticketEvents.all());
      const inYear = <Row extends { readonly eventId: Id }>(rows: readonly Row[]) =>
        rows.map((row) => ({ ...row, year: events.get(row.eventId)?.year }));
      return {
        orders: inYear(await orders.ofPeople([personId])),
        tickets: inYear(await tickets.ofPeople([personId])),
        participation: inYear(await marks.ofPerson(personId)),
      };
    },

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        await ticketEvents.mask(terms);
        await orders.updateMany(
          forgotten([...(await orders.mask(terms)), ...(await orders.ofPeople([personId]))], personId),
        );
        const held = forgotten([...(await tickets.mask(terms)), ...(await tickets.ofPeople([personId]))], personId);
        await tickets.updateMany(held.map((ticket) => (ticket.personId ? ticket : { ...ticket, match: 'guest' })));
        for (const { eventId } of await marks.ofPerson(personId)) await marks.purge({ eventId, personId });
      }),
  };
}
