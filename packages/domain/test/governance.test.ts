import { test } from 'vitest';
import { decide, withdraw } from '../src/governance/index.ts';
import { expectMachine, now } from './machine.ts';

const deciding = (outcome, meetingOn) => (application) =>
  decide(application, outcome, meetingOn, null, now.slice(0, 10));

test('an application is settled once, and never by a meeting that is still to come', () => {
  expectMachine({
    start: { id: 'a', state: 'submitted' },
    moves: {
      approve: deciding('approved', '2030-03-01'),
      reject: deciding('rejected', '2030-02-01'),
      early: deciding('approved', '2030-03-02'),
      withdraw,
    },
    table: {
      submitted: { approve: 'approved', reject: 'rejected', withdraw: 'withdrawn' },
      approved: {},
      rejected: {},
      withdrawn: {},
    },
  });
});
