import { setTimeout as sleep } from 'node:timers/promises';

export interface RetryOptions {
  /** Whether the same call might succeed later, as after throttling or a server's fault. Any other error is final. */
  readonly isPassing: (error: unknown) => boolean;
  /** The pause that the other side asked for, in milliseconds, as in `Retry-After`. */
  readonly askedPause?: (error: unknown) => number | undefined;
  /** Counts the first call. 5 unless given. */
  readonly attempts?: number;
  /** Doubles after each attempt. 500 unless given. */
  readonly firstPauseMs?: number;
  /** Caps the doubling. If the other side asks for more, its error is thrown, for a later run. 60,000 unless given. */
  readonly longestPauseMs?: number;
  /** Replaces the wait, in tests. */
  readonly pause?: (milliseconds: number) => Promise<void>;
}

type Call = (...parameters: never[]) => Promise<unknown>;

/**
 * Gives a port whose calls are made again after a passing fault. A call that fails may have taken effect, so each method
 * must be safe to repeat.
 */
export function retrying<Port extends Record<keyof Port, Call>>(port: Port, options: RetryOptions): Port {
  const { isPassing, askedPause, attempts = 5, firstPauseMs = 500, longestPauseMs = 60_000, pause = sleep } = options;

  async function persist(call: () => Promise<unknown>): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await call();
      } catch (error) {
        if (attempt >= attempts || !isPassing(error)) throw error;
        const asked = askedPause?.(error) ?? 0;
        if (asked > longestPauseMs) throw error;
        await pause(Math.max(asked, Math.min(firstPauseMs * 2 ** (attempt - 1), longestPauseMs)));
      }
    }
  }

  const wrapped = Object.entries<Call>(port).map(([name, call]) => [
    name,
    (...parameters: never[]) => persist(() => call.apply(port, parameters)),
  ]);
  return Object.fromEntries(wrapped) as Port;
}
