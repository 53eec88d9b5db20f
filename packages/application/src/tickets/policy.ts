import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const ticketsPolicy = {
  read: (actor: Actor): boolean => actsAs(actor, 'Board', 'TicketAdmin'),
  /** Sync, match, import, export, and make codes. */
  manage: (actor: Actor): boolean => actsAs(actor, 'TicketAdmin'),
  /** Connect a vendor, read everything again, and delete an event. */
  administer: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
