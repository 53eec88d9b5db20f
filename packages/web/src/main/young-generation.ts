import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Two halves of 8 MB. A larger one saves little time, and a smaller one makes the start a third slower. */
const enoughBytes: number = 15 * 2 ** 20;

const isSmall = (): boolean =>
  getHeapSpaceStatistics().some(({ space_name, space_size }) => space_name === 'new_space' && space_size < enoughBytes);

/**
 * V8 doubles the young generation of a busy process until it has 100 MB that the server does not need. Its limit can
 * only be given to `node`, but the doubling can be stopped from within, and let go on whenever V8 has shrunk it again.
 */
export function limitYoungGeneration(): void {
  // Loading the program gives the observer no turn, so it is grown to size first, by objects that survive.
  const ballast: number[][] = [];
  while (isSmall() && ballast.length < 500) ballast.push(new Array(8192).fill(0));
  ballast.length = 0;

  let mayGrow = true;
  function steer(): void {
    if (mayGrow === isSmall()) return;
    mayGrow = !mayGrow;
    setFlagsFromString(`--semi-space-growth-factor=${mayGrow ? 2 : 1}`);
  }
  steer();
  new PerformanceObserver(steer).observe({ type: 'gc' });
}
