import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Product } from '../contracts/catalog.ts';

const manage = (actor: Actor | undefined): boolean => actor !== undefined && actsAs(actor, 'ShopAdmin');

export const catalogPolicy = {
  manage,
  see: (actor: Actor | undefined, product: Product): boolean => product.deletedAt === null || manage(actor),
};
