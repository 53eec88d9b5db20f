import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock, Idempotency } from '@guildhall/application/kernel';
import { RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import type { Database } from '../database/database.ts';
import { claimRepository } from './repository.ts';
import { derive, seal, unseal } from './sealing.ts';

const keptForSeconds: number = 24 * 60 * 60;
/** How long a committed claim outlives a process that died before it could settle or release it. */
const leaseSeconds = 60;
const pollMilliseconds = 50;

/**
 * `once` claims the key in the same transaction as the work: a repeat that arrives meanwhile waits on the primary key,
 * and a failure frees the key with the rollback. `onceOutsideUnit` commits the claim first, so a repeat has to poll.
 */
export function createIdempotency(database: Database, clock: Clock): Idempotency & { sweep(): Promise<void> } {
  const claims = claimRepository(database);
  const inSeconds = (seconds: number): string => secondsAfter(clock.now(), seconds);

  async function recallOrRun<Result>(
    key: string,
    request: string,
    work: (keyHash: string) => Promise<Result>,
  ): Promise<Result> {
    const [keyHash, fingerprint] = [derive(key, 'lookup'), derive(key, `request ${request}`)];
    while (!(await claims.take({ keyHash, fingerprint, expiresAt: inSeconds(leaseSeconds) }, clock.now()))) {
      const earlier = await claims.find(keyHash);
      if (earlier && earlier.fingerprint !== fingerprint) throw new RuleViolation('error.idempotencyKeyReused');
      if (earlier?.sealedResult) return (JSON.parse(unseal(key, earlier.sealedResult)) as { result: Result }).result;
      await sleep(pollMilliseconds);
    }
    const result = await work(keyHash);
    await claims.settle(keyHash, seal(key, JSON.stringify({ result })), inSeconds(keptForSeconds));
    return result;
  }

  return {
    once: (key, request, work) => database.unitOfWork(() => recallOrRun(key, request, () => work())),

    onceOutsideUnit: (key, request, work) =>
      recallOrRun(key, request, (keyHash) =>
        work().catch(async (error: unknown) => {
          await claims.release(keyHash);
          throw error;
        }),
      ),

    sweep: async () => void (await claims.purgeExpired(clock.now())),
  };
}
