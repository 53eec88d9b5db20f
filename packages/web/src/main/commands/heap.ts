import { setFlagsFromString } from 'node:v8';

/**
 * Keeps a busy server's heap near what it uses. From the stores' warm-up V8 would conclude that rows and lists live
 * long, and put every request's straight into the old generation. It would then let that grow fourfold between
 * collections. `NODE_OPTIONS` admits neither flag.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--heap-growing-percent=20');
}
