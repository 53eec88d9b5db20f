import type { OrdersPorts } from '@guildhall/application/orders';
import type { Adapters } from '../kernel/index.ts';
import { digest } from '../kernel/secrets.ts';
import { basketRepository, itemRepository } from './basket-repository.ts';
import { orderNumbers, orderRepository } from './repository.ts';

export function ordersPorts({ database }: Adapters): OrdersPorts {
  return {
    baskets: basketRepository(database),
    items: itemRepository(database),
    orders: orderRepository(database),
    nextNumber: orderNumbers(database),
    digest,
  };
}
