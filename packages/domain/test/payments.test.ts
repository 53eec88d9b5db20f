import { expect, test } from 'vitest';
import { numbersQuotedIn, referenceOf, taxesOf, withCheckDigits } from '../src/payments/index.ts';

test("a reference has the check digits of the standard's example", () => {
  expect(withCheckDigits('539007547034')).toBe('RF18539007547034');
});

test('a reference is found however it is spaced, and not with any one digit wrong', () => {
  const reference = referenceOf(4711);
  expect(numbersQuotedIn(`dues ${reference.toLowerCase().replace(/..../g, '$& ')}2030`)).toEqual([4711]);
  for (let place = 2; place < reference.length; place++) {
    const wrong = `${reference.slice(0, place)}${(Number(reference[place]) + 1) % 10}${reference.slice(place + 1)}`;
    expect(numbersQuotedIn(wrong)).toEqual([]);
  }
});

test('tax is rounded once for each rate', () => {
  const lines = [
    [999, 21],
    [999, 21],
    [1055, 5.5],
    [300, 0],
    [500, null],
  ].map(([total, taxRate]) => ({ total, taxRate }));
  expect(taxesOf(lines)).toEqual([
    { rate: 0, net: 300, tax: 0 },
    { rate: 5.5, net: 1000, tax: 55 },
    { rate: 21, net: 1651, tax: 347 },
  ]);
});
