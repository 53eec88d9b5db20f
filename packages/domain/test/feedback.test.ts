import { test } from 'vitest';
import { moveTo, open, reportStates } from '../src/feedback/index.ts';
import { expectMachine, now } from './machine.ts';

test('a closed report must be reopened before anything else', () => {
  expectMachine({
    start: open({ id: 'a', reporterId: 'ada', title: 'Broken' }, now),
    moves: Object.fromEntries(reportStates.map((state) => [state, (report) => moveTo(report, state, now)])),
    table: {
      open: { acknowledged: 'acknowledged', resolved: 'resolved', wontFix: 'wontFix' },
      acknowledged: { open: 'open', resolved: 'resolved', wontFix: 'wontFix' },
      resolved: { open: 'open' },
      wontFix: { open: 'open' },
    },
  });
});
