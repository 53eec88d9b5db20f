import { fold, languages } from '../../index.ts';
import type { Remarks } from './format.ts';

/** The words and signs that are not codes, each with the currencies that go by it. */
const currenciesCalled: readonly (readonly [name: RegExp, codes: RegExp | string])[] = [
  [/^(€|euros?|avro)$/, 'EUR'],
  [/^(£|pounds?|sterling?|libras?)$/, 'GBP'],
  [/^(₺|tl|liras?)$/, 'TRY'],
  [/^(us\$|u\$s)$/, 'USD'],
  [/^(zl|zlotys?)$/, 'PLN'],
  [/^(kc|korunas?)$/, 'CZK'],
  [/^(ft|forints?)$/, 'HUF'],
  [/^lei$/, 'RON'],
  [/^(yen|円)$/, 'JPY'],
  [/^(yuan|rmb|元)$/, 'CNY'],
  [/^(won|원)$/, 'KRW'],
  [/^(r|rand)$/, 'ZAR'],
  [/^(rp|rupiahs?)$/, 'IDR'],
  [/^(руб|р|rou?bles?)$/, 'RUB'],
  [/^(dollars?|dolar(es)?)$/, /^(US|CA|AU|NZ|SG|HK|TW|JM|TT|XC)D$/],
  [/^pesos?$/, /^(MXN|ARS|CLP|COP|CUP|DOP|PHP|UYU)$/],
  [/^(s?fr|francs?|francos?)$/, /^(CH|XO|XA|XP)F$/],
  [/^(kr|kron(a|e|er|or))$/, /^(SE|NO|DK|IS)K$/],
  [/^(rs|rupees?)$/, /^(IN|PK|LK|NP)R$/],
];

const smallestUnits: readonly (readonly [name: RegExp, remarks: Remarks])[] = [
  [/^(cents?|cts?|¢|centimos?|centavos?|centimes?|sent|minor)$/, { inSmallestUnit: true }],
  [/^(pence|pennies|p)$/, { inSmallestUnit: true, unit: '£' }],
  [/^kurus$/, { inSmallestUnit: true, unit: 'TL' }],
  [/^eurocents?$/, { inSmallestUnit: true, unit: '€' }],
];

const codes: ReadonlySet<string> = new Set(Intl.supportedValuesOf('currency'));

const plain = (word: string): string => fold(word.normalize('NFKC')).normalize().replaceAll('.', '');

const codesOf = (word: string): RegExp | string | undefined =>
  currenciesCalled.find(([name]) => name.test(plain(word)))?.[1];

/** What a word in a heading, or beside a figure, says of an amount. Undefined if it is no unit of money. */
export function unitCalled(word: string): Remarks | undefined {
  const smallest = smallestUnits.find(([name]) => name.test(plain(word)));
  if (smallest) return smallest[1];
  return codes.has(word.toUpperCase()) || codesOf(word) || /\p{Sc}/u.test(word) ? { unit: word } : undefined;
}

const signs = new Map<string, readonly string[]>();

function signsOf(currency: string): readonly string[] {
  const displayed = (language: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string =>
    new Intl.NumberFormat(language, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .find(({ type }) => type === 'currency')?.value ?? currency;
  const known =
    signs.get(currency) ??
    languages
      .flatMap((language) => [currency, displayed(language, 'symbol'), displayed(language, 'narrowSymbol')])
      .map(plain);
  signs.set(currency, known);
  return known;
}

export function isUnitOf(currency: string, unit: string): boolean {
  if (signsOf(currency).includes(plain(unit))) return true;
  const called = codesOf(unit);
  return typeof called === 'string' ? called === currency : called?.test(currency) === true;
}

/** With its code, where the unit has only one: `£ (GBP)`. */
export function describeUnit(unit: string): string {
  const called = codesOf(unit);
  if (typeof called === 'string') return `${unit} (${called})`;
  return codes.has(unit.toUpperCase()) ? unit.toUpperCase() : unit;
}
