import type { FieldType, Value } from '@guildhall/domain/register';
import type { CustomField } from '../../contracts/register.ts';
import { fold } from '../../kernel/index.ts';
import {
  anyNumber,
  type Cell,
  choice,
  date,
  type Format,
  keyOf,
  type Translate,
  text,
  textOf,
  tidyLine,
  Unreadable,
} from '../../kernel/sheets/index.ts';

const separators = /[,;|\n]/;

export const list: Format<readonly string[]> = {
  read: (cell) => [...new Set(textOf(cell).split(separators).map(tidyLine).filter(Boolean))],
  write: (items) => items.join('; '),
  join: (first, second) => [...new Set([...first, ...second])],
};

function yesNo(translate: Translate): Format<boolean> {
  const words = choice('spellings.yesNo', ['true', 'false'])(translate);
  return {
    read(cell, conventions) {
      const code = words.read(cell, conventions);
      return code instanceof Unreadable
        ? new Unreadable('cell.notAChoice', { value: textOf(cell), choices: 'yes, no' })
        : code === 'true';
    },
    write: (value, language) => words.write(String(value), language),
  };
}

function oneOf(choices: readonly string[]): Format<string> {
  return {
    read(cell) {
      const value = tidyLine(textOf(cell));
      const found = choices.find((each) => each === value) ?? choices.find((each) => fold(each) === fold(value));
      return found ?? new Unreadable('cell.notAChoice', { value, choices: choices.join(', ') });
    },
    write: (value) => value,
  };
}

function severalOf(choices: readonly string[]): Format<readonly string[]> {
  return {
    ...list,
    read(cell, conventions) {
      const found = (list.read(cell, conventions) as string[]).map((item) => oneOf(choices).read(item, conventions));
      return found.find((each) => each instanceof Unreadable) ?? found.map(String);
    },
  };
}

export function formatOf(
  { type, choices }: Pick<CustomField, 'type' | 'choices'>,
  translate: Translate,
): Format<Value> {
  const formats = {
    text: () => ({ read: text.read, write: text.write }),
    number: () => anyNumber,
    date: () => date,
    yesNo: () => yesNo(translate),
    choice: () => oneOf(choices),
    choices: () => severalOf(choices),
  };
  return formats[type]() as Format<Value>;
}

/** The choices that a column would need, one for each way of spelling that differs by more than case and accents. */
export function choicesIn(type: FieldType, cells: readonly Cell[]): string[] {
  const items =
    type === 'choices'
      ? cells.flatMap((cell) => textOf(cell).split(separators))
      : type === 'choice'
        ? cells.map((cell) => textOf(cell))
        : [];
  const spelt = items.map(tidyLine).filter(Boolean);
  return [...new Map(spelt.toReversed().map((item) => [fold(item), item])).values()].sort();
}

/** The narrowest type that all of a column's filled cells fit. Codes such as `007` and phone numbers stay text. */
export function guessType(cells: readonly Cell[], translate: Translate): FieldType {
  const distinct = [...new Set(cells.map((cell) => textOf(cell).trim()))];
  const fits = ({ read }: Pick<Format, 'read'>) =>
    (['dayFirst', 'monthFirst'] as const).some((dateOrder) =>
      distinct.every((cell) => !(read(cell, { currency: '', dateOrder }) instanceof Unreadable)),
    );
  if (distinct.length === 0) return 'text';
  if (distinct.every((cell) => /^-?(0|[1-9]\d{0,6})([.,]\d+)?$/.test(cell))) return 'number';
  if (fits(yesNo(translate))) return 'yesNo';
  if (fits(date)) return 'date';
  const isFew = distinct.length <= 12 && cells.length >= distinct.length * 3;
  return isFew && distinct.every((cell) => cell.length <= 40 && !separators.test(cell) && keyOf(cell) !== '')
    ? 'choice'
    : 'text';
}
