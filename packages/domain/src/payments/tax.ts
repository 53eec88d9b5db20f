import type { BillLine } from './bill.ts';

/** The tax that prices include. It is rounded once for each rate, half up, and never passes through a fraction. */
export function taxesOf(lines: readonly BillLine[]): { rate: number; net: number; tax: number }[] {
  const rates = new Set(lines.flatMap(({ taxRate }) => taxRate ?? []));
  return [...rates]
    .sort((a, b) => a - b)
    .map((rate) => {
      const gross = lines.reduce((sum, line) => sum + (line.taxRate === rate ? line.total : 0), 0);
      const hundredths = BigInt(Math.round(rate * 100));
      const whole = 10_000n + hundredths;
      const tax = Number((2n * BigInt(gross) * hundredths + whole) / (2n * whole));
      return { rate, net: gross - tax, tax };
    });
}
