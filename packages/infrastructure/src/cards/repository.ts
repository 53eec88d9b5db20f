import type { CardsPorts, CheckoutRepository, RefundRepository } from '@guildhall/application/cards';
import { liveStates } from '@guildhall/domain/cards';
import { eq, inArray, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { checkouts, keys, refunds } from './tables.ts';

export function keyRepository(database: Database): CardsPorts['keys'] {
  return tableRepository(database, keys, { entity: 'key' });
}

export function checkoutRepository(database: Database): CheckoutRepository {
  return tableRepository(database, checkouts, { entity: 'card payment' }, ({ db, rowsWhere }) => ({
    ofBill: rowsWhere((id) => eq(checkouts.billId, id)),
    ofSession: rowsWhere((id) => eq(checkouts.sessionId, id)),
    ofPayments: rowsWhere((ids) => sql`${checkouts.paymentId} = any(${ids})`),
    live: () => db.select().from(checkouts).where(inArray(checkouts.state, liveStates)).execute(),
  }));
}

export function refundRepository(database: Database): RefundRepository {
  return tableRepository(database, refunds, { entity: 'refund' }, ({ db, rowsWhere }) => ({
    ofCheckouts: rowsWhere((ids) => sql`${refunds.checkoutId} = any(${ids})`),
    unfinished: () =>
      db
        .select()
        .from(refunds)
        .where(inArray(refunds.state, ['starting', 'pending']))
        .execute(),
  }));
}
