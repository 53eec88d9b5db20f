import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const placesPolicy = {
  /** The whole register, with what is closed or deleted. Anyone may see what address forms offer. */
  read: (actor: Actor): boolean => actsAs(actor, 'ShopAdmin', 'Board'),
  manage: (actor: Actor): boolean => actsAs(actor, 'ShopAdmin'),
};
