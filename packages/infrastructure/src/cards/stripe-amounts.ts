import { decimalsOf, type Money } from '@guildhall/domain/kernel';

/** Stripe counts every other currency in hundredths, even the forint and the rupiah, which we count whole. */
const wholeAtStripe = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));

const factorOf = (currency: string): number => 10 ** ((wholeAtStripe.has(currency) ? 0 : 2) - decimalsOf(currency));

/** Stripe's documentation gives the Ugandan shilling both units, and a wrong guess would charge a hundred times over. */
export const takes = (currency: string): boolean => currency !== 'UGX' && decimalsOf(currency) <= 2;

export const toStripe = ({ amount, currency }: Money): number => amount * factorOf(currency);

export function fromStripe(amount: number, code: string): Money {
  const currency = code.toUpperCase();
  return { amount: Math.ceil(amount / factorOf(currency)), currency };
}
