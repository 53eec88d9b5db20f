import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { daysFrom, hourOf, localDateTimeOf } from '../src/kernel/index.ts';

const zones = ['UTC', 'Europe/Madrid', 'America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'America/Havana'];

test.each(zones)('days in %s start and read as Temporal has them, all year', (zone) => {
  for (const day of daysFrom('2030-01-01', '2030-12-31')) {
    const start = Temporal.PlainDate.from(day).toZonedDateTime(zone);
    expect(Date.parse(hourOf(day, 0, zone))).toBe(start.epochMilliseconds);
    const later = start.add({ minutes: 170 });
    expect(localDateTimeOf(later.toInstant().toString(), zone)).toBe(later.toString().slice(0, 16));
  }
});

test('an hour that the clocks skip is the moment of the change, and one that they repeat is its first', () => {
  expect([hourOf('2030-03-31', 2.5, 'Europe/Madrid'), hourOf('2030-10-27', 2, 'Europe/Madrid')]).toEqual([
    '2030-03-31T01:00:00.000Z',
    '2030-10-27T00:00:00.000Z',
  ]);
});
