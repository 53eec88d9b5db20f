import type { Cell, SheetRow } from '@guildhall/application/spreadsheets';
import { expectWithin, type Limits } from '../refusals.ts';
import { type Attributes, damaged, type Visitor } from './archive.ts';
import { numberCell, type Style } from './numbers.ts';

/** What the sheets of a workbook have in common. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly is1904: boolean;
}

/** A workbook writes what XML cannot hold as `_x0007_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, unit: string) => String.fromCharCode(Number.parseInt(unit, 16)));

/** Not the reading aid that Japanese Excel keeps beside a text. */
export const isShownText = (name: string | undefined, parent: string | undefined): boolean =>
  name === 't' && parent !== 'rPh';

function cellOf({ t: type = 'n', s: style = '0' }: Attributes, written: string, shared: Shared): Cell {
  if (type === 'n') return numberCell(written.trim(), shared.styles[Number(style)] ?? {}, shared.is1904);
  if (type === 'b') return String(['1', 'true'].includes(written.trim()));
  if (type === 'd') return written.trim().slice(0, 10);
  const text = type === 's' ? shared.strings[Number(written)] : unescaped(written);
  if (text === undefined) throw damaged();
  return text;
}

function columnOf(address: string): number {
  const [letters] = /^[A-Z]{1,3}(?=\d|$)/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw damaged();
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Gives the rows that have something in them. A row or a cell without an address follows the one before it. */
export function sheetVisitor(shared: Shared, limits: Limits, emit: (row: SheetRow) => void): Visitor {
  let [rows, number, column, written] = [0, 0, 0, ''];
  let [cells, cell]: [Cell[], Attributes] = [[], {}];
  return {
    open(name, attributes, parent) {
      if (name === 'row' && parent === 'sheetData') {
        const next = Number(attributes.r ?? number + 1);
        if (!Number.isSafeInteger(next) || next <= number) throw damaged();
        [number, column, cells] = [next, 0, []];
      } else if (name === 'c') {
        [cell, written, column] = [attributes, '', attributes.r === undefined ? column + 1 : columnOf(attributes.r)];
      }
    },
    text(text, name, parent) {
      if (cell.t === 'inlineStr' ? isShownText(name, parent) : name === 'v') written += text;
    },
    close(name) {
      const value = name === 'c' && written.trim() !== '' ? cellOf(cell, written, shared) : '';
      if (value !== '') {
        expectWithin(limits, rows + 1, column);
        while (cells.length < column) cells.push('');
        cells[column - 1] = value;
      } else if (name === 'row' && cells.length > 0) {
        emit({ number, cells });
        [rows, cells] = [rows + 1, []];
      }
    },
  };
}
