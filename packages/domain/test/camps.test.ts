import { test } from 'vitest';
import { isListed, move } from '../src/camps/index.ts';
import { expectMachine } from './machine.ts';

const names = ['approve', 'reject', 'fill', 'reopen', 'withdraw', 'resubmit'];

test('a season is listed only after an approval, and needs a new one once it has ended', () => {
  expectMachine({
    start: { id: 'a', year: 2030, state: 'pending' },
    moves: Object.fromEntries(names.map((name) => [name, (season) => move(season, name, null)])),
    table: {
      pending: { approve: 'active', reject: 'rejected', withdraw: 'withdrawn' },
      active: { fill: 'full', withdraw: 'withdrawn' },
      full: { reopen: 'active', withdraw: 'withdrawn' },
      rejected: { resubmit: 'pending' },
      withdrawn: { resubmit: 'pending' },
    },
    holds: (season) => isListed(season, 2030) === ['active', 'full'].includes(season.state) && !isListed(season, 2031),
  });
});
