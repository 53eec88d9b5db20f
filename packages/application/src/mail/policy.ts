import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const mailPolicy = {
  manage: (actor: Actor): boolean => actsAs(actor, 'Admin'),
  /** Those who keep the register can correct an address, so they see which ones bounce. */
  seeBounces: (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin'),
};
