import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const organisationPolicy = {
  change: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
