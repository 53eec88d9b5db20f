import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Order } from '../contracts/orders.ts';

const manage = (actor: Actor): boolean => actsAs(actor, 'ShopAdmin');

export const ordersPolicy = {
  manage,
  see: (actor: Actor, order: Order): boolean => order.personId === actor.id || manage(actor),
};
