import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const campaignsPolicy = {
  /** Everything but reading one's own codes. */
  manage: (actor: Actor): boolean => actsAs(actor, 'Board', 'ShopAdmin'),
};
