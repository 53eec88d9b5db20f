import type { Clock, Idempotency } from '@guildhall/application/kernel';
import { RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import { eq, lte, sql } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { tableRepository } from '../repository/table-repository.ts';
import { idempotencyKeys as keys } from '../tables.ts';
import { derive, seal, unseal } from './sealing.ts';

const keptForSeconds: number = 24 * 60 * 60;

/**
 * The key is claimed in the same transaction as the work. A repeat that arrives meanwhile waits on the primary key,
 * and a failure frees the key with the rollback.
 */
export function createIdempotency(database: Database, clock: Clock): Idempotency & { sweep(): Promise<void> } {
  const claims = tableRepository(database, keys, { entity: 'idempotency key' }, ({ db }) => {
    const [keyHash, fingerprint] = [sql.placeholder('keyHash'), sql.placeholder('fingerprint')];
    const claim = db
      .insert(keys)
      .values({ keyHash, fingerprint, expiresAt: sql.placeholder('expiresAt') })
      .onConflictDoNothing()
      .returning()
      .prepare('claim');
    return {
      claim: async (row: typeof keys.$inferInsert) => (await claim.execute(row))[0],
      settle: (hash: string, sealedResult: string) =>
        db.update(keys).set({ sealedResult }).where(eq(keys.keyHash, hash)).execute(),
      purgeExpired: (now: string) => db.delete(keys).where(lte(keys.expiresAt, now)).execute(),
    };
  });

  return {
    once: <Result>(key: string, request: string, work: () => Promise<Result>) =>
      database.unitOfWork(async () => {
        const [keyHash, fingerprint] = [derive(key, 'lookup'), derive(key, `request ${request}`)];
        if (await claims.claim({ keyHash, fingerprint, expiresAt: secondsAfter(clock.now(), keptForSeconds) })) {
          const result = await work();
          await claims.settle(keyHash, seal(key, JSON.stringify({ result })));
          return result;
        }
        const earlier = await claims.get(keyHash);
        if (earlier.fingerprint !== fingerprint) throw new RuleViolation('error.idempotencyKeyReused');
        return (JSON.parse(unseal(key, earlier.sealedResult ?? '')) as { result: Result }).result;
      }),

    sweep: async () => void (await claims.purgeExpired(clock.now())),
  };
}
