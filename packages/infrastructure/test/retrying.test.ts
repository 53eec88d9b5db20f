import { expect, test } from 'vitest';
import { retrying } from '../src/kernel/retrying.ts';

function portThatThrows(...faults) {
  const pauses = [];
  const port = {
    async double(n) {
      if (faults.length > 0) throw faults.shift();
      return n * 2;
    },
  };
  const options = {
    isPassing: (error) => error.passing,
    askedPause: (error) => error.after,
    longestPauseMs: 3000,
    pause: async (ms) => void pauses.push(ms),
  };
  return { port: retrying(port, options), pauses };
}

const busy = { passing: true };

test('a passing fault is retried after pauses that double, or as long as the other side asks', async () => {
  const { port, pauses } = portThatThrows(busy, { passing: true, after: 2500 }, busy, busy);
  expect(await port.double(21)).toBe(42);
  expect(pauses).toEqual([500, 2500, 2000, 3000]);
});

test.for([
  ['the attempts are spent', [busy, busy, busy, busy, { passing: true }], 4],
  ['the fault is final', [busy, { passing: false }], 1],
  ['the other side asks for too long a pause', [{ passing: true, after: 3001 }], 0],
])('the last error is thrown when %s', async ([, faults, waits]) => {
  const { port, pauses } = portThatThrows(...faults);
  await expect(port.double(1)).rejects.toBe(faults.at(-1));
  expect(pauses).toHaveLength(waits);
});
