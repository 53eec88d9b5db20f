import { fromDecimal, type Money, toDecimal } from '@guildhall/domain/kernel';
import { languages } from '../../kernel/index.ts';
import type { Cell } from '../ports.ts';
import { type Format, type Habits, textOf, Unreadable } from './format.ts';

type Mark = NonNullable<Habits['decimalMark']>;

const spellings: Readonly<Record<Mark, RegExp>> = {
  point: /^(\d*|[1-9]\d{0,2}(?:(?:[, '’]\d\d)*[, '’]\d{3})+)(?:\.(\d+))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?$/,
};

/** `1.234,50` with a decimal comma is `1234.5`. */
function decimalWith(mark: Mark, figure: string): string | undefined {
  const [, whole, fraction = ''] = spellings[mark].exec(figure) ?? [];
  return whole === undefined ? undefined : `${whole.replace(/\D/g, '') || 0}.${fraction}`.replace(/\.?0*$/, '');
}

/** Takes `-€ 12,50` apart, into the figure and what stands around it. */
function partsOf(text: string): { figure: string; unit: string; sign: string } {
  const spaced = text.normalize('NFKC').replace(/\s+/g, ' ');
  const [figure = ''] = /(?:(?<!\p{L})[.,])?\d(?:[\d.,'’ ]{0,30}\d)?/u.exec(spaced) ?? [];
  const around = spaced.replace(figure, '');
  return { figure, unit: around.replace(/[-−+() ]/g, ''), sign: /[-−(]/.test(around) ? '-' : '' };
}

/** `9.9E+01` as `99`. Whatever mark it has is a decimal one. */
function withoutExponent(cell: Cell): Cell {
  const isScientific = typeof cell === 'string' && /^-?\d([.,]\d+)?e[+-]?\d\d?$/i.test(cell);
  return isScientific ? { decimal: String(Number(cell.replace(',', '.'))) } : cell;
}

function reveal(text: string): Habits {
  const { figure } = partsOf(text);
  const [point, comma] = [decimalWith('point', figure), decimalWith('comma', figure)];
  if ((point === undefined) === (comma === undefined)) return {};
  return { decimalMark: point === undefined ? 'comma' : 'point' };
}

function decimalOf(cell: Cell, { decimalMark }: Habits): string | Unreadable {
  if (typeof cell !== 'string') return cell.decimal;
  const { figure, sign } = partsOf(cell);
  const marks: readonly Mark[] = decimalMark ? [decimalMark] : ['point', 'comma'];
  const [reading, other = reading] = figure ? marks.flatMap((mark) => decimalWith(mark, figure) ?? []) : [];
  if (reading === undefined) return new Unreadable('cell.notANumber', { value: cell });
  return reading === other ? sign + reading : new Unreadable('cell.whichDecimalMark', { value: cell });
}

const signs = new Map<string, readonly string[]>();

function signsOf(currency: string): readonly string[] {
  const displayed = (language: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string =>
    partsOf(new Intl.NumberFormat(language, { style: 'currency', currency, currencyDisplay }).format(1)).unit;
  const known = signs.get(currency) ?? [
    ...['', currency, ...(currency === 'TRY' ? ['TL'] : [])],
    ...languages.flatMap((language) => [displayed(language, 'symbol'), displayed(language, 'narrowSymbol')]),
  ];
  signs.set(currency, known);
  return known;
}

export const money: Format<Money> = {
  reveal,
  read(written, conventions) {
    const cell = withoutExponent(written);
    const [value, { currency }] = [textOf(cell), conventions];
    const decimal = decimalOf(cell, conventions);
    if (decimal instanceof Unreadable) return decimal;
    const isOurs = signsOf(currency).includes(partsOf(value).unit.toUpperCase());
    return (isOurs && fromDecimal(decimal, currency)) || new Unreadable('cell.notMoney', { value, currency });
  },
  write: (value) => ({ decimal: toDecimal(value) }),
};

export const wholeNumber: Format<number> = {
  reveal,
  read(written, habits) {
    const cell = withoutExponent(written);
    const value = textOf(cell);
    const decimal = decimalOf(cell, habits);
    if (decimal instanceof Unreadable) return decimal;
    const isWhole = /^-?\d+$/.test(decimal) && partsOf(value).unit === '';
    return isWhole ? Number(decimal) : new Unreadable('cell.notWhole', { value });
  },
  write: (value) => ({ decimal: String(value) }),
};
