import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';

export const privacyPolicy = {
  /** An Admin can act for someone who has no account, or can no longer sign in. */
  actFor: (actor: Actor, personId: Id): boolean => actor.id === personId || actsAs(actor, 'Admin'),
};
