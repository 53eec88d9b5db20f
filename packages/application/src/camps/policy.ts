import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Camp } from '../contracts/camps.ts';

const oversee = (actor: Actor): boolean => actsAs(actor, 'CampAdmin');

export const campsPolicy = {
  /** Approve and reject seasons, change the settings, rename past the lock, and delete camps. */
  oversee,
  /** See a camp's private details, and change it, its leads and its seasons. */
  manage: (actor: Actor, camp: Camp): boolean => camp.leadIds.includes(actor.id) || oversee(actor),
  /** The same rule as `manage`, for a list. Undefined is no limit. */
  ledBy: (actor: Actor): Id | undefined => (oversee(actor) ? undefined : actor.id),
};
