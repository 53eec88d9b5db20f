import { test } from 'vitest';
import { activate, close } from '../src/budget/index.ts';
import { expectMachine } from './machine.ts';

test('a budget year is adopted, then closed for good', () => {
  expectMachine({
    start: { id: 'a', state: 'draft' },
    moves: { activate, close },
    table: { draft: { activate: 'active' }, active: { close: 'closed' }, closed: {} },
  });
});
