import type { Erasure } from '@guildhall/application/kernel';
import type { MessageRepository, SettingsRepository } from '@guildhall/application/mail';
import type { Instant } from '@guildhall/domain/kernel';
import type { Message } from '@guildhall/domain/mail';
import { and, eq, inArray, lt, lte, not, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inTrigrams, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { messages, settings } from './tables.ts';

export const isUnderWay = sql`${messages.state} in ('waiting', 'sending')`;

export function messageRepository(database: Database): MessageRepository {
  const table = tableRepository(
    database,
    messages,
    { entity: 'message', freeText: ['subject', 'content', 'lastError'] },
    ({ db, pager, rowsWhere }) => ({
      list: pager<Parameters<MessageRepository['list']>[0]>({
        filters: { state: oneOf(messages.state) },
        search: inTrigrams(messages.foldedWords),
        sorts: { createdAt: messages.createdAt },
      }),
      due: (now: Instant) =>
        db
          .select()
          .from(messages)
          .where(and(isUnderWay, lte(messages.dueAt, now)))
          .orderBy(messages.bulk, messages.dueAt, messages.id)
          .limit(500)
          .execute(),
      ofPerson: rowsWhere((id) => eq(messages.personId, id)),
      async purgeFor({ personId, terms }: Erasure) {
        const addresses = terms.map((term) => term.toLowerCase());
        await db
          .delete(messages)
          .where(or(eq(messages.personId, personId), inArray(sql`lower(${messages.address} collate "C")`, addresses)));
      },
      purgeSettledBefore: async (instant: Instant) =>
        void (await db.delete(messages).where(and(not(isUnderWay), lt(messages.dueAt, instant)))),
    }),
  );
  const whole = (message: Message) => ({ bulk: false, ...message });
  return {
    ...table,
    insertMany: (all) => table.insertMany(all.map(whole)),
    update: (message) => table.update(whole(message)),
  };
}

export function settingsRepository(database: Database): SettingsRepository {
  const table = tableRepository(database, settings, { entity: 'mail settings' }, ({ db }) => ({
    hold: async () => void (await db.execute(sql`select pg_advisory_xact_lock(hashtext('mail settings'))`)),
  }));
  return { ...table, upsert: ({ fault = null, ...rest }) => table.upsert({ ...rest, fault }) };
}
