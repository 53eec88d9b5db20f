import type { DeliveryRepository, WebhookRepository } from '@guildhall/application/webhooks';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Webhook } from '@guildhall/domain/webhooks';
import { and, eq, gte, lt, ne, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inText, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { deliveries, receivers } from './tables.ts';

export function webhookRepository(database: Database): Stored<Webhook, WebhookRepository> {
  return tableRepository(database, receivers, { entity: 'webhook' });
}

export function deliveryRepository(database: Database): DeliveryRepository {
  const { webhookId, state, dueAt, occurredAt } = deliveries;
  const notArrived = (id: Id) => and(eq(webhookId, id), sql`${state} <> 'delivered'`);
  return tableRepository(database, deliveries, { entity: 'delivery' }, ({ db, pager, rowsBy, rowsWhere }) => {
    const due = rowsBy(sql`
      where ${webhookId} = ${sql.placeholder('id')} and ${state} = 'waiting' and ${dueAt} <= ${sql.placeholder('now')}
      order by ${dueAt}, ${deliveries.id} limit ${sql.placeholder('limit')} for update skip locked`);
    return {
      list: pager<Parameters<DeliveryRepository['list']>[0]>({
        filters: { webhookId, state },
        search: inText(deliveries.type),
        sorts: { occurredAt },
      }),
      lockDue: (id: Id, now: Instant, limit: number) => due({ id, now, limit }),
      async restart(id: Id, now: Instant) {
        const afresh = { state: 'waiting', attempts: 0, dueAt: now, version: sql`${deliveries.version} + 1` } as const;
        return (await db.update(deliveries).set(afresh).where(notArrived(id)).returning({ id: deliveries.id })).length;
      },
      async hasTrouble(id: Id, waitingSince: Instant, failedSince: Instant) {
        const late = or(
          and(eq(state, 'waiting'), lt(occurredAt, waitingSince)),
          and(eq(state, 'failed'), gte(dueAt, failedSince)),
        );
        return (
          (
            await db
              .select({ id: deliveries.id })
              .from(deliveries)
              .where(and(notArrived(id), late))
              .limit(1)
          ).length > 0
        );
      },
      about: rowsWhere((id) => eq(deliveries.recordId, id)),
      purgeAbout: async (id: string) =>
        void (await db.delete(deliveries).where(and(eq(deliveries.recordId, id), ne(state, 'waiting')))),
      purgeBefore: async (instant: Instant) => void (await db.delete(deliveries).where(lt(occurredAt, instant))),
    };
  });
}
