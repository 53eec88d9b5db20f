import { handOver, type MergePart } from '../kernel/index.ts';
import type { TicketsPorts } from './ports.ts';

/** Having attended wins over a declaration, and so does a valid ticket. */
export const ticketsMerge = ({ orders, tickets, marks }: TicketsPorts): MergePart => ({
  async move(merge) {
    const personId = merge.survivorId;
    const attended = (await marks.ofPerson(merge.duplicateId)).filter(({ state }) => state === 'attended');
    const [bought, held] = [await orders.ofPeople([merge.duplicateId]), await tickets.ofPeople([merge.duplicateId])];
    // The survivor may not get the address or the name by which these were matched.
    await orders.updateMany(bought.map((order) => ({ ...order, personId, pinned: true })));
    await tickets.updateMany(held.map((ticket) => ({ ...ticket, personId, match: 'hand' })));
    await handOver(merge, marks, 'personId', ['eventId']);
    await marks.markAttended(attended.map(({ eventId }) => ({ eventId, personId })));
    const valid = (await tickets.ofPeople([personId])).filter(({ state }) => state === 'valid');
    await marks.purgeDeclarations(valid.map(({ eventId }) => ({ eventId, personId })));
  },
});
