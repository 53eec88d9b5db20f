import { decimalsOf, fromDecimal, type Money, toDecimal } from '@guildhall/domain/kernel';
import { describeUnit, isUnitOf, unitCalled } from './currencies.ts';
import { type Cell, type Format, type Habits, textOf, Unreadable } from './format.ts';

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
  const spaced = text.slice(0, 200).normalize('NFKC').replace(/\s+/g, ' ');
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
  const { figure, sign } = partsOf(cell.length > 200 ? '' : cell);
  const marks: readonly Mark[] = decimalMark ? [decimalMark] : ['point', 'comma'];
  const [reading, other = reading] = figure ? marks.flatMap((mark) => decimalWith(mark, figure) ?? []) : [];
  if (reading === undefined) return new Unreadable('cell.notANumber', { value: cell });
  return reading === other ? sign + reading : new Unreadable('cell.whichDecimalMark', { value: cell });
}

/** A workbook's format may show any word beside a number, and only a unit of money or a percentage says what it is. */
function unitOf(cell: Cell): string {
  if (typeof cell === 'string') return partsOf(cell).unit;
  return cell.unit && (cell.unit === '%' || unitCalled(cell.unit)) ? cell.unit : '';
}

export const money: Format<Money> = {
  habit: 'decimalMark',
  reveal,
  remarks: 'remarks.price',
  understand: unitCalled,
  read(written, conventions) {
    const cell = withoutExponent(written);
    const [value, { currency }] = [textOf(cell), conventions];
    const decimal = decimalOf(cell, conventions);
    if (decimal instanceof Unreadable) return decimal;
    const notMoney = (shown: string): Unreadable => new Unreadable('cell.notMoney', { value: shown, currency });

    const unit = unitOf(cell);
    const own = unit ? (unitCalled(unit) ?? { unit }) : {};
    const foreign = [own.unit, conventions.unit].find((each) => each && !isUnitOf(currency, each));
    if (foreign)
      return notMoney(unitCalled(foreign) || foreign === '%' ? `${decimal} ${describeUnit(foreign)}` : value);
    if (!own.inSmallestUnit && !conventions.inSmallestUnit) return fromDecimal(decimal, currency) ?? notMoney(value);
    // Under a heading in cents, 12.50 and €12 contradict it.
    const isCents = /^-?\d{1,15}$/.test(decimal) && (own.inSmallestUnit || (!unit && !/[.,]\d\d?$/.test(value)));
    return isCents && decimalsOf(currency) > 0
      ? { amount: Number(decimal), currency }
      : new Unreadable('cell.notCents', { value });
  },
  write: (value) => ({ decimal: toDecimal(value) }),
};

export const wholeNumber: Format<number> = {
  habit: 'decimalMark',
  reveal,
  remarks: 'remarks.count',
  read(written, habits) {
    const cell = withoutExponent(written);
    const value = textOf(cell);
    const decimal = decimalOf(cell, habits);
    if (decimal instanceof Unreadable) return decimal;
    const isWhole = /^-?\d+$/.test(decimal) && unitOf(cell) === '';
    return isWhole ? Number(decimal) : new Unreadable('cell.notWhole', { value });
  },
  write: (value) => ({ decimal: String(value) }),
};

/** `21` and `21%` are the same. A workbook stores the second as 0.21, and says so by its unit. */
export const percentage: Format<number> = {
  habit: 'decimalMark',
  reveal,
  read(written, habits) {
    const cell = withoutExponent(written);
    const decimal = decimalOf(cell, habits);
    if (decimal instanceof Unreadable) return decimal;
    if (!['', '%'].includes(unitOf(cell))) return new Unreadable('cell.notPercentage', { value: textOf(cell) });
    return Number(typeof cell !== 'string' && cell.unit === '%' ? `${decimal}e2` : decimal);
  },
  write: (value) => ({ decimal: String(value) }),
};

/** Any number that has no unit beside it. */
export const anyNumber: Format<number> = {
  habit: 'decimalMark',
  reveal,
  read(written, habits) {
    const cell = withoutExponent(written);
    const decimal = decimalOf(cell, habits);
    if (decimal instanceof Unreadable) return decimal;
    return unitOf(cell) === '' ? Number(decimal) : new Unreadable('cell.notANumber', { value: textOf(cell) });
  },
  write: (value) => ({ decimal: String(value) }),
};
