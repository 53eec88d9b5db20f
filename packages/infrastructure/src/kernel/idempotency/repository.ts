import type { Instant } from '@guildhall/domain/kernel';
import { eq, lte, sql } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { tableRepository } from '../repository/table-repository.ts';
import { idempotencyKeys as keys } from '../tables.ts';

type Claim = typeof keys.$inferSelect;

interface ClaimRepository {
  /** False if another request has the key, and its claim has not expired by `now`. */
  take(claim: Omit<Claim, 'sealedResult'>, now: Instant): Promise<boolean>;
  find(keyHash: string): Promise<Claim | undefined>;
  settle(keyHash: string, sealedResult: string, expiresAt: Instant): Promise<unknown>;
  release(keyHash: string): Promise<unknown>;
  purgeExpired(now: Instant): Promise<unknown>;
}

export function claimRepository(database: Database): ClaimRepository {
  return tableRepository(database, keys, { entity: 'idempotency key' }, ({ db }) => {
    const { placeholder } = sql;
    const take = db
      .insert(keys)
      .values({
        keyHash: placeholder('keyHash'),
        fingerprint: placeholder('fingerprint'),
        expiresAt: placeholder('expiresAt'),
      })
      .onConflictDoUpdate({
        target: keys.keyHash,
        set: { fingerprint: sql`excluded.fingerprint`, expiresAt: sql`excluded.expires_at`, sealedResult: null },
        setWhere: lte(keys.expiresAt, placeholder('now')),
      })
      .returning()
      .prepare('take');
    const settle = db
      .update(keys)
      .set({ sealedResult: sql`${placeholder('sealedResult')}`, expiresAt: sql`${placeholder('expiresAt')}` })
      .where(eq(keys.keyHash, placeholder('keyHash')))
      .prepare('settle');
    return {
      take: async (claim: Omit<Claim, 'sealedResult'>, now: Instant) =>
        (await take.execute({ ...claim, now })).length > 0,
      settle: (keyHash: string, sealedResult: string, expiresAt: Instant) =>
        settle.execute({ keyHash, sealedResult, expiresAt }),
      release: (keyHash: string) => db.delete(keys).where(eq(keys.keyHash, keyHash)).execute(),
      purgeExpired: (now: Instant) => db.delete(keys).where(lte(keys.expiresAt, now)).execute(),
    };
  });
}
