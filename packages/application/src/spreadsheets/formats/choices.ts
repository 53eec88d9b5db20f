import type { Translate } from '../../contracts/spreadsheets.ts';
import { type Language, languages } from '../../kernel/index.ts';
import { type Format, textOf, Unreadable } from './format.ts';
import { keyOf, tidyLine } from './text.ts';

/** The comma-separated words of a message, in every language. */
export const wordsOf = (translate: Translate, key: string): string[] =>
  languages.flatMap((language) => translate(language, key).split(', '));

/** One of a few codes. The message `<prefix>.<code>` lists its words, of which the first is the one to write. */
export function choice(translate: Translate, prefix: string, codes: readonly string[]): Format<string> {
  const byWord = new Map(
    codes.flatMap((code) => [code, ...wordsOf(translate, `${prefix}.${code}`)].map((word) => [keyOf(word), code])),
  );
  return {
    read: (cell) =>
      byWord.get(keyOf(textOf(cell))) ??
      new Unreadable('cell.notAChoice', { value: textOf(cell), choices: codes.join(', ') }),
    write: (code, language) => translate(language, `${prefix}.${code}`).split(', ')[0] ?? code,
  };
}

/** Finds two-letter codes by their names in our languages. The table is built when it is first needed. */
function codeFinder(type: 'language' | 'region'): (name: string) => string | undefined {
  const letters = [...(type === 'language' ? 'abcdefghijklmnopqrstuvwxyz' : 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')];
  // The platform also names codes that have been replaced, such as DD for Germany.
  const isCurrent = (code: string): boolean =>
    new Intl.Locale(type === 'language' ? code : `und-${code}`)[type] === code;
  function namesIn(language: Language): [string, string][] {
    const names = new Intl.DisplayNames(language, { type, fallback: 'none' });
    const codes = letters.flatMap((first) => letters.map((second) => first + second));
    return codes.filter((code) => names.of(code) && isCurrent(code)).map((code) => [keyOf(names.of(code) ?? ''), code]);
  }
  let byName: ReadonlyMap<string, string> | undefined;
  return (name) => {
    byName ??= new Map(languages.flatMap(namesIn));
    return byName.get(keyOf(name));
  };
}

const [languageCalled, countryCalled] = [codeFinder('language'), codeFinder('region')];

function languageOf(value: string): string | Unreadable {
  const [, code] = /^([a-z]{2,3})(?:[-_][a-z]{2})?$/.exec(value.toLowerCase()) ?? [];
  return code ?? languageCalled(value) ?? new Unreadable('cell.notALanguage', { value });
}

export const language: Format<string> = { read: (cell) => languageOf(tidyLine(textOf(cell))), write: (code) => code };

export const languageList: Format<readonly string[]> = {
  read(cell) {
    const found = textOf(cell)
      .split(/[,;/|\n]/)
      .map(tidyLine)
      .filter(Boolean)
      .map(languageOf);
    return found.find((each) => each instanceof Unreadable) ?? [...new Set(found.map(String))];
  },
  write: (codes) => codes.join(', '),
};

export const country: Format<string> = {
  read(cell) {
    const value = tidyLine(textOf(cell));
    if (/^[a-z]{2}$/i.test(value)) return value.toUpperCase();
    return countryCalled(value) ?? new Unreadable('cell.notACountry', { value });
  },
  write: (code) => code,
};
