import { RuleViolation } from './errors.ts';

/** A whole number of the currency's smallest unit: 1250 is €12.50, ¥1,250 or 1.250 Kuwaiti dinars. */
export interface Money {
  readonly amount: number;
  readonly currency: string;
}

// Stored amounts depend on this table, so an entry never changes. It is not asked of `Intl`, whose answers do.
const codesByDecimals: Readonly<Record<number, string>> = {
  0: `ADP AFN ALL BIF BYR CLP COP DJF ESP GNF HUF IDR IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA MGF MMK MRO PKR PYG
    RWF SLL SOS STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD`,
  3: 'BHD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

const decimals: ReadonlyMap<string, number> = new Map(
  Object.entries(codesByDecimals).flatMap(([places, codes]) =>
    codes.split(/\s+/).map((code) => [code, Number(places)]),
  ),
);

export function decimalsOf(currency: string): number {
  return decimals.get(currency.toUpperCase()) ?? 2;
}

function exact(amount: number, currency: string): Money {
  if (!Number.isSafeInteger(amount)) throw new RuleViolation('error.amountTooLarge');
  return { amount, currency };
}

export function times({ amount, currency }: Money, quantity: number): Money {
  return exact(amount * quantity, currency);
}

export function sum(parts: readonly Money[], currency: string): Money {
  if (parts.some((part) => part.currency !== currency)) throw new RuleViolation('error.mixedCurrencies');
  return parts.reduce((total, { amount }) => exact(total.amount + amount, currency), { amount: 0, currency });
}

/** `12.50`. It works on the digits, so that no amount ever passes through a fraction. */
export function toDecimal({ amount, currency }: Money): string {
  const places = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(places + 1, '0');
  return `${amount < 0 ? '-' : ''}${places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`}`;
}

/** Reads `12.5`. Undefined if that is no number, or is finer than the currency allows. */
export function fromDecimal(text: string, currency: string): Money | undefined {
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  const places = decimalsOf(currency);
  const amount = Number(`${sign}${whole}${fraction.padEnd(places, '0')}`);
  return fraction.length <= places && Number.isSafeInteger(amount) ? { amount: amount || 0, currency } : undefined;
}
