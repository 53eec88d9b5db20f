import type { DeliveryRepository, MailingRepository } from '@guildhall/application/messages';
import type { Id } from '@guildhall/domain/kernel';
import type { Outcome } from '@guildhall/domain/messages';
import { and, count, eq, inArray, lte, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { deliveries, mailings } from './tables.ts';

export function mailingRepository(database: Database): MailingRepository {
  const isUnsent = sql`${mailings.state} <> 'sent'`;
  return tableRepository(
    database,
    mailings,
    { entity: 'message', freeText: ['subject', 'body'] },
    ({ pager, rowsWhere }) => ({
      list: pager<Parameters<MailingRepository['list']>[0]>({
        filters: { authorId: mailings.authorId, state: oneOf(mailings.state) },
        search: inText(mailings.subject),
        sorts: { createdAt: mailings.createdAt },
      }),
      ofAuthor: rowsWhere((id) => eq(mailings.authorId, id)),
      naming: rowsWhere((id) => and(isUnsent, sql`${mailings.personIds} @> to_jsonb(${id}::text)`)),
      due: rowsWhere((now) => and(isUnsent, lte(mailings.sendAt, now))),
    }),
  );
}

export function deliveryRepository(database: Database): DeliveryRepository {
  return tableRepository(database, deliveries, { entity: 'delivery' }, ({ db, pager, rowsWhere }) => ({
    list: pager<Parameters<DeliveryRepository['list']>[0]>({
      filters: { mailingId: deliveries.mailingId, outcome: oneOf(deliveries.outcome) },
      sorts: { name: deliveries.position },
    }),
    ofPerson: rowsWhere((id) => eq(deliveries.personId, id)),
    tally: (mailingId: Id) =>
      db
        .select({ outcome: deliveries.outcome, count: count() })
        .from(deliveries)
        .where(eq(deliveries.mailingId, mailingId))
        .groupBy(deliveries.outcome)
        .execute(),
    settle: async (letterIds: readonly Id[], outcome: Outcome) =>
      void (await db
        .update(deliveries)
        .set({ outcome })
        .where(inArray(deliveries.letterId, [...letterIds]))),
    async discardWaiting(mailingId: Id) {
      const discarded = await db
        .update(deliveries)
        .set({ outcome: 'discarded' })
        .where(and(eq(deliveries.mailingId, mailingId), eq(deliveries.outcome, 'waiting')))
        .returning({ id: deliveries.id });
      return discarded.length;
    },
    purgeOfPerson: async (id: Id) => void (await db.delete(deliveries).where(eq(deliveries.personId, id))),
  }));
}
