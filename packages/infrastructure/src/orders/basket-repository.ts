import type { BasketRepository, ItemRepository } from '@guildhall/application/orders';
import type { Instant } from '@guildhall/domain/kernel';
import { eq, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { baskets, items } from './tables.ts';

export function basketRepository(database: Database): BasketRepository {
  return tableRepository(database, baskets, { entity: 'basket' }, ({ db }) => ({
    purgeUntouchedSince: async (instant: Instant) =>
      void (await db.delete(baskets).where(lt(baskets.touchedAt, instant))),
  }));
}

export function itemRepository(database: Database): ItemRepository {
  return tableRepository(database, items, { entity: 'basket item' }, ({ rowsWhere }) => ({
    ofBasket: rowsWhere((holder) => eq(items.holder, holder)),
    ofProducts: rowsWhere((ids) => sql`${items.productId} = any(${ids})`),
  }));
}
