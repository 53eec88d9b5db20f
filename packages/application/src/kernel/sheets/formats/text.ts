import { fold, phoneNumbersIn, phoneSeparator, withAsciiDomain } from '../../index.ts';
import { type Format, textOf, Unreadable } from './format.ts';

const invisible = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

export const tidyText = (text: string): string =>
  text.replace(invisible, '').replace(/\r\n?/g, '\n').normalize().trim();

export const tidyLine = (text: string): string => tidyText(text).replace(/\s+/g, ' ');

/** The same for every way of writing a word: `E-Mail`, `e_mail` and `EMAIL:`. */
export const keyOf = (text: string): string => fold(text.normalize('NFKC')).replace(/[^\p{L}\p{N}]/gu, '');

/** Signs such as `$` and `US$` count as words, and `Phone2` and `HomePhone` as two. */
export const wordsIn = (text: string): string[] =>
  tidyText(text.normalize('NFKC'))
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .match(/\b\p{Lu}{1,2}\$|[\p{L}\p{M}]+|\p{N}+|[\p{Sc}%]/gu) ?? [];

const write = (value: string): string => value;

export const text: Format<string> = {
  read: (cell) => tidyText(textOf(cell)),
  write,
  join: (first, second) => (first.includes(second) ? first : `${first}\n\n${second}`),
};

export const line: Format<string> = { read: (cell) => tidyLine(textOf(cell)), write };

const contact = { remarks: 'remarks.contact', isListed: true } as const;

export const email: Format<string> = {
  ...contact,
  read: (cell) => withAsciiDomain(tidyLine(textOf(cell)).replace(/^mailto:/i, '')),
  write,
};

/** A spreadsheet spoils codes by taking them for numbers. Their inner spaces stay, since records are found by them. */
export const identifier: Format<string> = {
  read: (cell) => tidyText(textOf(cell)).replace(/^'(?=\d)/, ''),
  write,
  doubt: (value) => (/^\d([.,]\d+)?E\+\d+$/i.test(value) ? new Unreadable('cell.digitsLost', { value }) : undefined),
};

const digitsOf = (number: string): string => number.replace(/\D/g, '');

export const phone: Format<string> = {
  ...identifier,
  ...contact,
  read: (cell, conventions) =>
    tidyLine(String(identifier.read(cell, conventions))).replace(/[\u2010-\u2015\u2212]/g, '-'),
  join: (first, second) =>
    phoneNumbersIn(first).map(digitsOf).includes(digitsOf(second)) ? first : first + phoneSeparator + second,
};
