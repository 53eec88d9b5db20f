import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Basket, Item, Order } from '@guildhall/domain/orders';
import type { z } from 'zod';
import type { orderQuery } from '../contracts/orders.ts';
import type { Page, Repository } from '../kernel/index.ts';

/** Removing a basket removes its items. */
export interface BasketRepository extends Pick<Repository<Basket, string>, 'exists' | 'upsert' | 'purge'> {
  purgeUntouchedSince(instant: Instant): Promise<void>;
}

export interface ItemRepository
  extends Pick<Repository<Item, number, Omit<Item, 'id'>>, 'reassign' | 'insert' | 'update' | 'updateMany' | 'purge'> {
  /** In the order in which they were put in. */
  ofBasket(holder: string): Promise<readonly Item[]>;
  ofProducts(productIds: readonly Id[]): Promise<readonly Item[]>;
}

interface Takings {
  readonly currency: string;
  readonly amount: number;
}

export interface OrderRepository
  extends Pick<
    Repository<Order>,
    'reassign' | 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'updateMany' | 'mask'
  > {
  list(query: z.output<typeof orderQuery>): Promise<Page<Order>>;
  ofPerson(personId: Id): Promise<readonly Order[]>;
  /** `period` is an index into `starts`, which are in ascending order. */
  soldByPeriod(starts: readonly Instant[]): Promise<readonly (Takings & { period: number; orders: number })[]>;
  /** The largest amount first. */
  soldByProduct(since: Instant): Promise<readonly (Takings & { productId: Id; quantity: number })[]>;
}

export interface OrdersPorts {
  readonly baskets: BasketRepository;
  readonly items: ItemRepository;
  readonly orders: OrderRepository;
  /** Others wait for the unit of work that took a number, and a rollback gives it back, so there are no gaps. */
  readonly nextNumber: () => Promise<number>;
  /** A one-way hash. */
  readonly digest: (text: string) => string;
}
