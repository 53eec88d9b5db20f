import { RuleViolation } from '../kernel/index.ts';
import type { Product } from './product.ts';

export const availabilities = ['available', 'soldOut', 'withdrawn'] as const;

/** A price is never converted, so one that is not in the shop's currency takes the product off sale. */
export function availabilityOf(product: Product, currency: string): (typeof availabilities)[number] {
  if (product.deletedAt !== null || product.price.currency !== currency) return 'withdrawn';
  return product.stock === 0 ? 'soldOut' : 'available';
}

/** Why that many cannot be sold, if they cannot. `name` is what to call the product in the refusal. */
export function refusalToSell(
  product: Product,
  { quantity, currency, name }: { quantity: number; currency: string; name: string },
): RuleViolation | undefined {
  const { stock } = product;
  if (availabilityOf(product, currency) === 'withdrawn') {
    return new RuleViolation('product.notForSale', { params: { name } });
  }
  return stock !== null && stock < quantity
    ? new RuleViolation('product.notEnough', { params: { name, stock } })
    : undefined;
}

export function take(product: Product, sale: Parameters<typeof refusalToSell>[1]): Product {
  const refusal = refusalToSell(product, sale);
  if (refusal) throw refusal;
  return product.stock === null ? product : { ...product, stock: product.stock - sale.quantity };
}

export function putBack(product: Product, quantity: number): Product {
  return product.stock === null ? product : { ...product, stock: product.stock + quantity };
}
