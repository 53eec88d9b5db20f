import { test } from 'vitest';
import { complete, create, reopen } from '../src/tasks/index.ts';
import { expectMachine, now } from './machine.ts';

test('a task is completed and reopened, and has a time of completion only while completed', () => {
  expectMachine({
    start: create({ id: 'a', creatorId: null, title: 'Sweep' }, now),
    moves: { complete: (task) => complete(task, now), reopen },
    table: { open: { complete: 'completed' }, completed: { reopen: 'open' } },
    holds: ({ state, completedAt }) => (state === 'completed') === (completedAt !== null),
  });
});
