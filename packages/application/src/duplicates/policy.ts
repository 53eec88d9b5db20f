import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const duplicatesPolicy = {
  /** A merge hands one record's teams and mail to another, and its preview shows every field. */
  merge: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
