import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const clientsPolicy = {
  read: (actor: Actor): boolean => actsAs(actor, 'ShopAdmin', 'Board'),
  manage: (actor: Actor): boolean => actsAs(actor, 'ShopAdmin'),
  purge: (actor: Actor): boolean => actsAs(actor, 'Admin'),
};
