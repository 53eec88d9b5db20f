import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Factor } from '../contracts/factors.ts';

export const factorsPolicy = {
  remove: (actor: Actor, { personId }: Factor): boolean => personId === actor.id,
  /** Say which roles need one, and take away those that someone has lost. */
  manage: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
