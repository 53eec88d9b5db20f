import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const mailPolicy = {
  manage: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
