import { test } from 'vitest';
import { ask, settle } from '../src/teams/index.ts';
import { expectMachine, now } from './machine.ts';

const outcomes = ['approved', 'rejected', 'withdrawn'];

test('a request to join is settled once', () => {
  expectMachine({
    start: ask({ id: 't', joining: 'onRequest' }, { id: 'a', personId: 'ada', message: null }, now),
    moves: Object.fromEntries(outcomes.map((outcome) => [outcome, (request) => settle(request, outcome, null)])),
    table: {
      pending: Object.fromEntries(outcomes.map((outcome) => [outcome, outcome])),
      approved: {},
      rejected: {},
      withdrawn: {},
    },
  });
});
