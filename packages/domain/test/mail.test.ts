import { expect, test } from 'vitest';
import { claim, discard, markSent, postpone, retry } from '../src/mail/index.ts';
import { expectMachine, now } from './machine.ts';

const waiting = { id: 'a', state: 'waiting', attempts: 0, content: {}, dueAt: now };

test('only a message that has not gone can be tried again or discarded', () => {
  const unsent = { retry: 'waiting', discard: 'discarded' };
  expectMachine({
    start: [
      waiting,
      claim(waiting, now),
      markSent(waiting),
      { ...waiting, state: 'refused' },
      { ...waiting, state: 'failed' },
    ],
    moves: { retry: (message) => retry(message, now), discard },
    table: { waiting: unsent, refused: unsent, failed: unsent, sending: {}, sent: {}, discarded: {} },
    holds: ({ state, content }) => (state === 'discarded') === (content === null),
  });
});

test('the pauses between attempts grow to six hours, and the fifteenth attempt is the last', () => {
  const pauses = [];
  let message = postpone(claim(waiting, now), 'busy', now);
  for (; message.state === 'waiting'; message = postpone(claim(message, now), 'busy', now))
    pauses.push((Date.parse(message.dueAt) - Date.parse(now)) / 1000);

  expect(pauses).toEqual([10, 30, 90, 270, 810, 2430, 7290, ...Array(7).fill(21_600)]);
  expect(message).toMatchObject({ state: 'failed', attempts: 15 });
});
