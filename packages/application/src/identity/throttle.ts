import { secondsAfter } from '@guildhall/domain/kernel';
import { TooManyAttempts } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const windowSeconds: number = 15 * 60;

/** How many failures are allowed, in one window, for each key. */
type Allowances = readonly (readonly [key: string, failures: number])[];

type Throttle = (allowances: Allowances, check: () => Promise<boolean>) => Promise<boolean>;

/** Counts before checking and refunds a success, so that guesses sent all at once cannot outrun the count. */
export function createThrottle({ attempts, secrets, clock }: Dependencies): Throttle {
  return async (allowances, check) => {
    const now = clock.now();
    for (const [key, failures] of allowances) {
      const { count, expiresAt } = await attempts.add(secrets.digest(key), now, secondsAfter(now, windowSeconds));
      if (count > failures) throw new TooManyAttempts(Math.ceil((Date.parse(expiresAt) - Date.parse(now)) / 1000));
    }
    if (!(await check())) return false;
    for (const [key] of allowances) await attempts.subtract(secrets.digest(key));
    return true;
  };
}
