import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

// V8 doubles the young generation of a busy process until it has 100 MB that the server does not need. Its limit can
// only be given to `node`, but the doubling can be switched off and on from within.

/** Two halves of 8 MB. A larger one saves little time. */
const enoughBytes: number = 15 * 2 ** 20;

const letGrow = (may: boolean): void => setFlagsFromString(`--semi-space-growth-factor=${may ? 2 : 1}`);

/** For the start, which gives no observer a turn, and whose objects all live long anyway. */
export const holdYoungGeneration = (): void => letGrow(false);

/** Lets it grow until it is large enough, and again whenever V8 has shrunk it. */
export function governYoungGeneration(): void {
  let wasSmall: boolean | undefined;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const isSmall = (young?.space_size ?? 0) < enoughBytes;
    if (isSmall !== wasSmall) letGrow(isSmall);
    wasSmall = isSmall;
  }).observe({ type: 'gc' });
}
