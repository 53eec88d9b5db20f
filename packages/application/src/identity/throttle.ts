import { secondsAfter } from '@guildhall/domain/kernel';
import { TooManyAttempts } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const windowSeconds: number = 15 * 60;

/** How many attempts are allowed, in one window, for each key. */
type Allowances = readonly (readonly [key: string, attempts: number])[];

/** Count before checking, and refund a success: guesses that are sent all at once then cannot outrun the count. */
interface Throttle {
  /** Gives the count for each key, this attempt included. Throws if one is over its allowance. */
  count(allowances: Allowances): Promise<number[]>;
  refund(allowances: Allowances): Promise<void>;
}

export function createThrottle({ attempts, secrets, clock }: Dependencies): Throttle {
  return {
    async count(allowances) {
      const now = clock.now();
      const counts: number[] = [];
      for (const [key, allowed] of allowances) {
        const { count, expiresAt } = await attempts.add(secrets.digest(key), now, secondsAfter(now, windowSeconds));
        if (count > allowed) throw new TooManyAttempts(Math.ceil((Date.parse(expiresAt) - Date.parse(now)) / 1000));
        counts.push(count);
      }
      return counts;
    },
    async refund(allowances) {
      for (const [key] of allowances) await attempts.subtract(secrets.digest(key));
    },
  };
}
