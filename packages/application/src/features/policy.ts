import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const featuresPolicy = {
  change: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
