import { type Language, languages } from '../../index.ts';
import { type Format, type Translate, textOf, Unreadable } from './format.ts';
import { keyOf, tidyLine } from './text.ts';

/** The comma-separated words of a message, in every language. */
export const wordsOf = (translate: Translate, key: string): string[] =>
  languages.flatMap((language) => translate(language, key).split(', '));

/** One of a few codes. The message `<prefix>.<code>` lists its words, of which the first is the one to write. */
export function choice(prefix: string, codes: readonly string[]): (translate: Translate) => Format<string> {
  return (translate) => {
    const byWord = new Map(
      codes.flatMap((code) => [code, ...wordsOf(translate, `${prefix}.${code}`)].map((word) => [keyOf(word), code])),
    );
    return {
      read: (cell) =>
        byWord.get(keyOf(textOf(cell))) ??
        new Unreadable('cell.notAChoice', { value: textOf(cell), choices: codes.join(', ') }),
      write: (code, language) => translate(language, `${prefix}.${code}`).split(', ')[0] ?? code,
    };
  };
}

let languagesByName: ReadonlyMap<string, string> | undefined;

/** Finds two-letter codes by their names in our languages. The table is built when it is first needed. */
function languageCalled(name: string): string | undefined {
  function namesIn(language: Language): [string, string][] {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const names = new Intl.DisplayNames(language, { type: 'language', fallback: 'none' });
    const codes = letters.flatMap((first) => letters.map((second) => first + second));
    // The platform also names codes that have been replaced, such as iw for Hebrew.
    const current = codes.filter((code) => names.of(code) && new Intl.Locale(code).language === code);
    return current.map((code) => [keyOf(names.of(code) ?? ''), code]);
  }
  languagesByName ??= new Map(languages.flatMap(namesIn));
  return languagesByName.get(keyOf(name));
}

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
  join: (first, second) => [...new Set([...first, ...second])],
};
