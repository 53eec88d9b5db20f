import { createHmac } from 'node:crypto';
import type { NotificationRepository, PreferencesRepository, Signer } from '@guildhall/application/notifications';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { and, count, eq, isNotNull, isNull, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { folded, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { generateSecret } from '../kernel/secrets.ts';
import { linkKeys, notifications, preferences } from './tables.ts';

export function notificationRepository(database: Database): NotificationRepository {
  return tableRepository(
    database,
    notifications,
    { entity: 'notification', freeText: ['message'] },
    ({ db, pager, rowsWhere }) => {
      // Every page asks this, for its menu.
      const unread = db
        .select({ total: count() })
        .from(notifications)
        .where(and(eq(notifications.personId, sql.placeholder('personId')), isNull(notifications.readAt)))
        .prepare('unread');
      return {
        list: pager<Parameters<NotificationRepository['list']>[0]>({
          filters: {
            personId: notifications.personId,
            openExcept: (starts) => sql`${notifications.topic} is not null and ${notifications.resolvedAt} is null
              and split_part(${notifications.topic}, ':', 1) <> all(${starts})`,
            kind: oneOf(notifications.kind),
            unread: { each: (wanted) => (wanted ? isNull(notifications.readAt) : isNotNull(notifications.readAt)) },
          },
          search: (pattern) => sql`${folded(sql`${notifications.message} ->> 'params'`)} like ${pattern}`,
          sorts: { createdAt: notifications.createdAt },
        }),
        countUnread: async (personId: Id) => (await unread.execute({ personId }))[0]?.total ?? 0,
        unresolved: rowsWhere((topic) => and(eq(notifications.topic, topic), isNull(notifications.resolvedAt))),
        purgeOfPerson: async (id: Id) => void (await db.delete(notifications).where(eq(notifications.personId, id))),
        purgeReadBefore: async (instant: Instant) =>
          void (await db.delete(notifications).where(lt(notifications.readAt, instant))),
      };
    },
  );
}

export function preferencesRepository(database: Database): PreferencesRepository {
  const table = tableRepository(database, preferences, { entity: 'notification preferences' });
  return { ...table, upsert: (chosen) => table.upsert({ notInInbox: [], marketingBy: [], ...chosen }) };
}

export function linkSigner(database: Database): Signer {
  const id = 'unsubscribe';
  const keys = tableRepository(database, linkKeys, { entity: 'key' }, ({ db }) => ({
    async make() {
      await db.insert(linkKeys).values({ id, key: generateSecret() }).onConflictDoNothing();
      return (await db.select().from(linkKeys).where(eq(linkKeys.id, id)))[0] as typeof linkKeys.$inferSelect;
    },
  }));
  return async () => {
    const { key } = (await keys.find(id)) ?? (await keys.make());
    return (text) => createHmac('sha256', key).update(text).digest('base64url').slice(0, 27);
  };
}
