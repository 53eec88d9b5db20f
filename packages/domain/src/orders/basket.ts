import { type Id, type Instant, type Money, RuleViolation, type Versioned } from '../kernel/index.ts';

export const maximumQuantity = 999;
const maximumItems = 100;

export interface Basket {
  /** A person's id, or the digest of a visitor's secret. */
  readonly holder: string;
  readonly touchedAt: Instant;
}

/** It has no price of its own: until it is ordered, a product costs what the catalog says. */
export interface Item extends Versioned {
  readonly id: number;
  readonly holder: string;
  readonly productId: Id;
  readonly quantity: number;
  /** What the product cost when it was put in, if that is no longer its price. */
  readonly formerPrice: Money | null;
}

export function expectRoom(items: readonly Item[]): void {
  if (items.length >= maximumItems) throw new RuleViolation('basket.full', { params: { max: maximumItems } });
}

export function raise(item: Item, by: number): Item {
  const quantity = item.quantity + by;
  if (quantity > maximumQuantity) throw new RuleViolation('basket.tooMany', { params: { max: maximumQuantity } });
  return { ...item, quantity };
}

/** Unlike `raise` it never refuses, since nobody is there to be asked. */
export function merge(item: Item, other: Item): Item {
  const quantity = Math.min(item.quantity + other.quantity, maximumQuantity);
  return { ...item, quantity, formerPrice: item.formerPrice ?? other.formerPrice };
}

export function reprice(item: Item, { before, after }: { before: Money; after: Money }): Item {
  const former = item.formerPrice ?? before;
  const isBack = former.amount === after.amount && former.currency === after.currency;
  return { ...item, formerPrice: isBack ? null : former };
}
