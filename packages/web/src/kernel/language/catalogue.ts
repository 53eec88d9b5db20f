import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Language, languages } from '@guildhall/application/kernel';
import type { MessageParams } from '@guildhall/domain/kernel';
import { IntlMessageFormat } from 'intl-messageformat';
import { sources } from '../sources.ts';

export interface Messages {
  /** Throws for an unknown key, so that a test meets it before a member does. */
  t(key: string, params?: MessageParams): string;
  has(key: string): boolean;
}

const texts = Object.fromEntries(languages.map((language) => [language, new Map()])) as Record<
  Language,
  Map<string, string>
>;

/** Takes in a folder's ICU messages, for the whole process. It has a file for each language, such as `en.json`. */
export function addMessages(folder: URL): void {
  for (const language of languages) {
    const messages: Record<string, string> = JSON.parse(
      readFileSync(join(fileURLToPath(folder), `${language}.json`), 'utf8'),
    );
    for (const [key, text] of Object.entries(messages)) texts[language].set(key, text);
  }
}

readdirSync(sources)
  .map((folder) => new URL(`${folder}/locales`, sources))
  .filter((folder) => existsSync(folder))
  .forEach(addMessages);

export const catalogue = Object.fromEntries(
  languages.map((language) => [language, messagesOf(language, texts[language])]),
) as Readonly<Record<Language, Messages>>;

function messagesOf(language: Language, texts: ReadonlyMap<string, string>): Messages {
  const compiled = new Map<string, IntlMessageFormat>();

  return {
    has: (key) => texts.has(key),
    t(key, params) {
      const text = texts.get(key);
      if (text === undefined) throw new Error(`There is no ${language} message for "${key}"`);
      if (!text.includes('{')) return text;
      const message = compiled.get(key) ?? new IntlMessageFormat(text, language, undefined, { ignoreTag: true });
      compiled.set(key, message);
      return String(message.format(params));
    },
  };
}
