import { expect, test, vi } from 'vitest';
import { decimalsOf, fromDecimal, sum, times, toDecimal } from '../src/kernel/index.ts';

test.for([
  ['EUR', 5, '0.05'],
  ['EUR', -1999, '-19.99'],
  ['JPY', 1250, '1250'],
  ['KWD', 1250, '1.250'],
  ['EUR', Number.MAX_SAFE_INTEGER, '90071992547409.91'],
])('%s %i is written %s, and read back', ([currency, amount, text]) => {
  expect(toDecimal({ amount, currency })).toBe(text);
  expect(fromDecimal(text, currency)).toEqual({ amount, currency });
});

test("a currency's decimals do not depend on the runtime", ({ onTestFinished }) => {
  const asked = vi.spyOn(Intl, 'NumberFormat');
  onTestFinished(() => asked.mockRestore());
  expect(['HUF', 'COP', 'IDR', 'PKR', 'RSD', 'CLF', 'huf'].map(decimalsOf)).toEqual([0, 0, 0, 0, 2, 4, 0]);
  expect(asked).not.toHaveBeenCalled();
});

test('nothing is rounded on the way in', () => {
  expect(['1.005', '1e3', '', '1,5', '9'.repeat(16)].map((text) => fromDecimal(text, 'EUR'))).toEqual(
    Array(5).fill(undefined),
  );
  expect(fromDecimal('1.5', 'JPY')).toBeUndefined();
});

test('sums are exact, or refused', () => {
  const dime = { amount: 10, currency: 'EUR' };
  expect(toDecimal(sum([dime, times(dime, 2)], 'EUR'))).toBe('0.30');
  expect(() => sum([dime], 'USD')).toThrow('error.mixedCurrencies');
  expect(() => times(dime, 2 ** 53)).toThrow('error.amountTooLarge');
});
