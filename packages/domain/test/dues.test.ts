import { expect, test } from 'vitest';
import { endOfPeriod } from '../src/dues/index.ts';

test.for([
  [{ months: 12 }, '2030-03-15', '2031-03-14'],
  [{ months: 12 }, '2032-02-29', '2033-02-28'],
  [{ months: 1 }, '2030-01-31', '2030-02-28'],
  [{ months: 1 }, '2030-02-01', '2030-02-28'],
  [{ yearStarts: '01-01' }, '2030-12-31', '2030-12-31'],
  [{ yearStarts: '01-01', cutOff: '10-31' }, '2030-10-31', '2030-12-31'],
  [{ yearStarts: '01-01', cutOff: '10-31' }, '2030-11-01', '2031-12-31'],
  [{ yearStarts: '09-01', cutOff: '05-31' }, '2030-09-01', '2031-08-31'],
  [{ yearStarts: '09-01', cutOff: '05-31' }, '2031-06-01', '2032-08-31'],
])('with %j, a period from %s ends on %s', ([plan, startsOn, endsOn]) => {
  expect(endOfPeriod({ yearStarts: null, cutOff: null, ...plan }, startsOn)).toBe(endsOn);
});
