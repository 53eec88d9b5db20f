import { fold } from '../../kernel/index.ts';
import { type Format, textOf, Unreadable } from './format.ts';

const invisible = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

export const tidyText = (text: string): string =>
  text.replace(invisible, '').replace(/\r\n?/g, '\n').normalize().trim();

export const tidyLine = (text: string): string => tidyText(text).replace(/\s+/g, ' ');

/** The same for every way of writing a word: `E-Mail`, `e_mail` and `EMAIL:`. */
export const keyOf = (text: string): string => fold(text.normalize('NFKC')).replace(/[^\p{L}\p{N}]/gu, '');

export const text: Format<string> = { read: (cell) => tidyText(textOf(cell)), write: (value) => value };

export const line: Format<string> = { ...text, read: (cell) => tidyLine(textOf(cell)) };

export const email: Format<string> = { ...text, read: (cell) => tidyLine(textOf(cell)).replace(/^mailto:/i, '') };

/** A spreadsheet spoils codes by taking them for numbers. Their inner spaces stay, since records are found by them. */
export const identifier: Format<string> = {
  ...text,
  read: (cell) => tidyText(textOf(cell)).replace(/^'(?=\d)/, ''),
  doubt: (value) => (/^\d([.,]\d+)?E\+\d+$/i.test(value) ? new Unreadable('cell.digitsLost', { value }) : undefined),
};

export const phone: Format<string> = {
  ...identifier,
  read: (cell, conventions) =>
    tidyLine(String(identifier.read(cell, conventions))).replace(/[\u2010-\u2015\u2212]/g, '-'),
};
