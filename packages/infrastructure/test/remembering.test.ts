import { expect, test } from 'vitest';
import { remembering } from '../src/kernel/stores/remembering.ts';

function remembered(capacity) {
  const world = { state: 1, reads: [] };
  const read = async (key) => ({ key, number: world.reads.push(key) });
  return { world, read: remembering(() => world.state, read, capacity) };
}

test('a full memory still answers, and only its oldest result makes room', async () => {
  const { world, read } = remembered(2);
  for (const key of 'ababcbca') await read(key);
  expect(world.reads).toEqual(['a', 'b', 'c', 'a']);
});

test('nothing is recalled from another state, or while the state is unknown', async () => {
  const { world, read } = remembered();
  const numbers = [];
  for (world.state of [1, 1, 2, 2, undefined, undefined]) numbers.push((await read('a')).number);
  expect(numbers).toEqual([1, 1, 2, 2, 3, 4]);
});

test('a result is dropped if the state moved while it was worked out', async () => {
  const { world, read } = remembered();
  const overtaken = read('a');
  world.state = 2;
  await Promise.all([read('b'), overtaken]);
  await read('a');
  expect(world.reads).toEqual(['a', 'b', 'a']);
});
