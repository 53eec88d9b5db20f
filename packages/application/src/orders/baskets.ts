import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import { expectRoom, raise, reprice } from '@guildhall/domain/orders';
import { pricesChanged, refusalToSell, wordingIn } from '../contracts/catalog.ts';
import { itemChange, newItem, type OrdersService } from '../contracts/orders.ts';
import { type Language, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { createHolders } from './holders.ts';
import { price } from './pricing.ts';

type Baskets = Pick<OrdersService, 'getBasket' | 'addToBasket' | 'setQuantity' | 'expireBaskets'>;

const keptForSeconds: number = 30 * 24 * 60 * 60;

/** A basket commits nobody to anything, so its changes are not audited. */
export function basketKeeping(dependencies: Dependencies): Baskets {
  const { baskets, items, catalog, organisation, clock, events, jobs, unitOfWork } = dependencies;
  const holders = createHolders(dependencies);

  async function expectOnSale(productId: Id, quantity: number, language: Language): Promise<void> {
    const product = await catalog.get(productId, { includeDeleted: true });
    const { currency } = await organisation.get();
    const refusal = refusalToSell(product, { quantity, currency, name: wordingIn(language, product).name });
    if (refusal) throw refusal;
  }

  const expireBaskets = (): Promise<void> => baskets.purgeUntouchedSince(secondsAfter(clock.now(), -keptForSeconds));
  jobs.every('baskets-sweep', 60, expireBaskets);

  events.subscribe(pricesChanged, async (changes) => {
    const byProduct = new Map(changes.map((change) => [change.productId, change]));
    const affected = await items.ofProducts([...byProduct.keys()]);
    await items.updateMany(
      affected.flatMap((item) => {
        const change = byProduct.get(item.productId);
        return change ? reprice(item, change) : [];
      }),
    );
  });

  return {
    expireBaskets,
    getBasket: async (shopper, language = 'en') => price(dependencies, (await holders.read(shopper)).items, language),

    addToBasket: (shopper, input, language = 'en') =>
      unitOfWork(async () => {
        const { productId, quantity } = parse(newItem, input);
        const { holder, items: held } = await holders.lock(shopper);
        const item = held.find((each) => each.productId === productId);
        await expectOnSale(productId, (item?.quantity ?? 0) + quantity, language);
        if (item) await items.update(raise(item, quantity));
        else {
          expectRoom(held);
          await items.insert({ holder, productId, quantity, formerPrice: null, version: 1 });
        }
        return price(dependencies, await items.ofBasket(holder), language);
      }),

    setQuantity: (shopper, productId, input, language = 'en') =>
      unitOfWork(async () => {
        const { quantity } = parse(itemChange, input);
        const { holder, items: held } = await holders.lock(shopper);
        const item = held.find((each) => each.productId === productId);
        if (!item) throw new RuleViolation('basket.notInIt');
        // Taking fewer is always allowed, even if it is still more than there is.
        if (quantity > item.quantity) await expectOnSale(productId, quantity, language);
        await (quantity === 0 ? items.purge(item.id) : items.update({ ...item, quantity }));
        return price(dependencies, await items.ofBasket(holder), language);
      }),
  };
}
