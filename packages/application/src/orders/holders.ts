import { type Item, merge } from '@guildhall/domain/orders';
import type { Shopper } from '../contracts/orders.ts';
import type { Dependencies } from './dependencies.ts';

interface Contents {
  readonly holder: string;
  readonly items: readonly Item[];
}

/** Finds a shopper's basket. Either way, what they gathered before signing in is merged into it first. */
interface Holders {
  read(shopper: Shopper): Promise<Contents>;
  /** Makes the basket if need be, and keeps other writers out until the unit of work ends. */
  lock(shopper: Shopper): Promise<Contents>;
}

export function createHolders({ baskets, items, digest, clock, unitOfWork }: Dependencies): Holders {
  const holderOf = (shopper: Shopper): string =>
    shopper.personId === undefined ? digest(shopper.visitor) : shopper.personId;

  async function touch(holder: string): Promise<Contents> {
    await baskets.upsert({ holder, touchedAt: clock.now() });
    return { holder, items: await items.ofBasket(holder) };
  }

  async function mergeVisitors({ personId, visitor }: Shopper): Promise<void> {
    if (personId === undefined || visitor === undefined || !(await baskets.exists(digest(visitor)))) return;
    await unitOfWork(async () => {
      const [own, gathered] = [await touch(personId), await touch(digest(visitor))];
      await items.updateMany(
        gathered.items.map((item) => {
          const same = own.items.find(({ productId }) => productId === item.productId);
          return same ? merge(same, item) : { ...item, holder: personId };
        }),
      );
      await baskets.purge(gathered.holder);
    });
  }

  return {
    async read(shopper) {
      await mergeVisitors(shopper);
      const holder = holderOf(shopper);
      return { holder, items: await items.ofBasket(holder) };
    },
    async lock(shopper) {
      await mergeVisitors(shopper);
      return touch(holderOf(shopper));
    },
  };
}
