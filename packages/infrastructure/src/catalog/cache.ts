import type { ProductQuery, ProductRepository } from '@guildhall/application/catalog';
import {
  byCode,
  byText,
  type Compare,
  fold,
  matcherOf,
  searchWords,
  slicePage,
  thenById,
} from '@guildhall/application/kernel';
import { type Product, wordingIn } from '@guildhall/domain/catalog';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

const searchTexts = new WeakMap<Product, string>();

/** Folded once for each version of a product. */
function searchTextOf(product: Product): string {
  const known = searchTexts.get(product);
  if (known !== undefined) return known;
  const { code, brand, type, name, translations } = product;
  const text = fold([code, brand, type, name, ...Object.values(translations).map((each) => each?.name)].join(' '));
  searchTexts.set(product, text);
  return text;
}

function orderOf({ sort, language }: ProductQuery): Compare<Product> {
  const orders: Record<ProductQuery['sort'], Compare<Product>> = {
    name: byText((product) => wordingIn(language, product).name, language),
    price: (a, b) => a.price.amount - b.price.amount,
    code: byText(({ code }) => code, language),
    createdAt: byCode(({ createdAt }) => createdAt),
  };
  return thenById(orders[sort]);
}

function filterOf(query: ProductQuery): (product: Product) => boolean {
  const words = searchWords(query.search);
  const matches = matcherOf<ProductQuery, Product>(
    { ...query, deleted: query.deleted ?? false },
    {
      brand: (product, brand) => product.brand === brand,
      type: (product, type) => product.type === type,
      deleted: (product, deleted) => (product.deletedAt !== null) === deleted,
    },
  );
  return (product) => matches(product) && words.every((word) => searchTextOf(product).includes(word));
}

export function cachedProducts(stores: Stores, repository: Stored<Product, ProductRepository>): ProductRepository {
  return stores.cache(repository, {
    answers: {
      list: (store, query) =>
        slicePage(store.ordered(`${query.sort} ${query.language}`, orderOf(query)).filter(filterOf(query)), query),
    },
  });
}
