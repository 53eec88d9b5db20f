import { type Product, putBack, take, wordingIn } from '@guildhall/domain/catalog';
import { NotFound } from '@guildhall/domain/kernel';
import type { CatalogService, Quantity } from '../contracts/catalog.ts';
import { byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type StockKeeping = Pick<CatalogService, 'take' | 'putBack'>;

/** These moves have no audit entries of their own: the sale that causes one has. */
export function stockKeeping({ products, organisation, unitOfWork }: Dependencies): StockKeeping {
  async function move(
    quantities: readonly Quantity[],
    change: (product: Product, quantity: number) => Product,
  ): Promise<Product[]> {
    const held = byId(await products.lockMany(quantities.map(({ productId }) => productId)));
    const moved = quantities.map(({ productId, quantity }) => {
      const product = held.get(productId);
      if (!product) throw new NotFound('product', productId);
      return change(product, quantity);
    });
    const saved = byId(await products.updateMany(moved.filter(({ stock }) => stock !== null)));
    return moved.map((product) => saved.get(product.id) ?? product);
  }

  return {
    take: (quantities, language) =>
      unitOfWork(async () => {
        const { currency } = await organisation.get();
        return move(quantities, (product, quantity) =>
          take(product, { quantity, currency, name: wordingIn(language, product).name }),
        );
      }),

    putBack: (quantities) => unitOfWork(async () => void (await move(quantities, putBack))),
  };
}
