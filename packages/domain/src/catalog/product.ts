import { type Id, type Instant, type Money, patch, type SoftDeletable, type Versioned } from '../kernel/index.ts';

/** What is null falls back to the product's own name or description. */
export interface Translation {
  readonly name: string | null;
  readonly description: string | null;
}

export interface ProductFields {
  readonly code: string;
  readonly name: string;
  readonly description: string | null;
  /** By language. */
  readonly translations: Readonly<Partial<Record<string, Translation>>>;
  readonly brand: string | null;
  readonly type: string | null;
  readonly price: Money;
  /** The percentage of tax that the price includes. */
  readonly taxRate?: number | null;
  /** Null when it is not counted. */
  readonly stock: number | null;
}

export interface Product extends ProductFields, SoftDeletable, Versioned {
  readonly id: Id;
  readonly hasPicture: boolean;
  readonly createdAt: Instant;
}

export function create(
  fields: Pick<Product, 'id' | 'code' | 'name' | 'price'> & Partial<ProductFields>,
  now: Instant,
): Product {
  const { id, code, name, price } = fields;
  const blank = { description: null, translations: {}, brand: null, type: null, stock: null, hasPicture: false };
  return edit({ id, code, name, price, taxRate: null, ...blank, createdAt: now, deletedAt: null, version: 1 }, fields);
}

/** Only the languages that are named change, and one with nothing to say is dropped. */
export function edit(product: Product, { translations, ...changes }: Partial<ProductFields>): Product {
  const kept = Object.entries({ ...product.translations, ...translations }).filter(
    ([, translation]) => translation?.name || translation?.description,
  );
  return { ...patch(product, changes), translations: Object.fromEntries(kept) };
}

export function wordingIn(
  language: string,
  { name, description, translations }: Pick<Product, 'name' | 'description' | 'translations'>,
): { name: string; description: string | null } {
  const translation = translations[language];
  return { name: translation?.name || name, description: translation?.description || description };
}

export function isPricedAt({ price }: Product, { amount, currency }: Money): boolean {
  return price.amount === amount && price.currency === currency;
}
