import { NotFound, sum, times } from '@guildhall/domain/kernel';
import type { Item, Line } from '@guildhall/domain/orders';
import { availabilityOf, type Product, refusalToSell, wordingIn } from '../contracts/catalog.ts';
import type { Basket } from '../contracts/orders.ts';
import { byId, type Language } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export function lineOf({ productId, quantity }: Item, product: Product, language: Language): Line {
  const { code, price, stock, taxRate = null } = product;
  const { name } = wordingIn(language, product);
  return {
    productId,
    code,
    name,
    quantity,
    unitPrice: price,
    total: times(price, quantity),
    taxRate,
    fromStock: stock !== null,
  };
}

/** Pairs each item with its product. The catalog never forgets one, so each has one. */
export function withProducts(items: readonly Item[], products: readonly Product[]): [Item, Product][] {
  const found = byId(products);
  return items.map((item) => {
    const product = found.get(item.productId);
    if (!product) throw new NotFound('product', item.productId);
    return [item, product];
  });
}

/** What a buyer agrees to. It leaves the names out, so that changing language does not change it. */
export function quoteOf({ digest }: Dependencies, lines: readonly Omit<Line, 'total'>[]): string {
  const terms = lines.map(({ productId, quantity, unitPrice }) => [
    productId,
    quantity,
    unitPrice.amount,
    unitPrice.currency,
  ]);
  return digest(JSON.stringify(terms));
}

export async function price(dependencies: Dependencies, items: readonly Item[], language: Language): Promise<Basket> {
  const { catalog, organisation } = dependencies;
  const { currency } = await organisation.get();
  const productIds = items.map(({ productId }) => productId);
  const products = await catalog.getByIds(productIds, { includeDeleted: true });
  const lines = withProducts(items, products).map(([item, product]) => {
    const line = lineOf(item, product, language);
    const refusal = refusalToSell(product, { ...line, currency });
    return {
      ...line,
      total: availabilityOf(product, currency) === 'withdrawn' ? null : line.total,
      formerPrice: item.formerPrice,
      obstacle: refusal ? { key: refusal.code, params: refusal.params } : null,
    };
  });
  const totals = lines.flatMap(({ total }) => total ?? []);
  return {
    lines,
    itemCount: lines.reduce((count, { quantity, total }) => count + (total ? quantity : 0), 0),
    total: sum(totals, currency),
    quote: quoteOf(dependencies, lines),
  };
}
