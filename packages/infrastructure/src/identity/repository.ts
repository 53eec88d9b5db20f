import type {
  AccountRepository,
  AttemptRepository,
  CredentialRepository,
  LinkRepository,
} from '@guildhall/application/identity';
import type { Credential, LinkPurpose } from '@guildhall/domain/identity';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { and, eq, inArray, isNull, lte, ne, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { accounts, attempts, credentials, links } from './tables.ts';

export function accountRepository(database: Database): AccountRepository {
  return tableRepository(database, accounts, { entity: 'account' }, ({ db }) => ({
    personIds: async () => (await db.select({ id: accounts.id }).from(accounts)).map(({ id }) => id),
    async anyBeside(id: Id) {
      const [known, invited] = [
        db.select({ id: accounts.id }).from(accounts).where(ne(accounts.id, id)),
        db
          .select({ id: sql<Id>`${links.personId}` })
          .from(links)
          .where(ne(links.personId, id)),
      ];
      return (await known.unionAll(invited).limit(1)).length > 0;
    },
    open: async (id: Id) => void (await db.insert(accounts).values({ id, passwordHash: '' }).onConflictDoNothing()),
  }));
}

export function credentialRepository(database: Database): Stored<Credential, CredentialRepository> {
  return tableRepository(database, credentials, { entity: 'credential', freeText: ['label'] }, ({ rowsWhere }) => {
    const withHash = rowsWhere((hash) => eq(credentials.secretHash, hash));
    return {
      findBySecretHash: async (hash: string) => (await withHash(hash))[0],
      ofPerson: rowsWhere((id) => eq(credentials.personId, id)),
    };
  });
}

export function linkRepository(database: Database): LinkRepository {
  return tableRepository(database, links, { entity: 'link', freeText: ['claims'] }, ({ db }) => ({
    take: async (hash: string) => (await db.delete(links).where(eq(links.secretHash, hash)).returning())[0],
    takeAll: (purposes: readonly LinkPurpose[], personId: Id | null) =>
      db
        .delete(links)
        .where(
          and(
            inArray(links.purpose, purposes),
            personId === null ? isNull(links.personId) : eq(links.personId, personId),
          ),
        )
        .returning()
        .execute(),
    purgeExpired: async (now: Instant) => void (await db.delete(links).where(lte(links.expiresAt, now))),
  }));
}

export function attemptRepository(database: Database): AttemptRepository {
  return tableRepository(database, attempts, { entity: 'attempt' }, ({ db }) => ({
    async add(key: string, now: Instant, expiresAt: Instant) {
      const first = { key, count: 1, expiresAt };
      const expired = lte(attempts.expiresAt, now);
      const set = {
        count: sql`case when ${expired} then 1 else ${attempts.count} + 1 end`,
        expiresAt: sql`case when ${expired} then excluded.expires_at else ${attempts.expiresAt} end`,
      };
      const [counted] = await db
        .insert(attempts)
        .values(first)
        .onConflictDoUpdate({ target: attempts.key, set })
        .returning();
      return counted ?? first;
    },
    subtract: async (key: string) =>
      void (await db
        .update(attempts)
        .set({ count: sql`${attempts.count} - 1` })
        .where(eq(attempts.key, key))),
    purgeExpired: async (now: Instant) => void (await db.delete(attempts).where(lte(attempts.expiresAt, now))),
  }));
}
