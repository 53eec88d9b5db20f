import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { type Language, languages } from '@guildhall/application/kernel';
import type { MessageParams } from '@guildhall/domain/kernel';
import { IntlMessageFormat } from 'intl-messageformat';
import { sources } from '../sources.ts';

export interface Messages {
  /** Throws for an unknown key, so that a test meets it before a member does. */
  t(key: string, params?: MessageParams): string;
  has(key: string): boolean;
}

const folders: string[] = readdirSync(sources).filter((folder) => existsSync(new URL(`${folder}/locales`, sources)));

/** The ICU messages in every folder's `locales`, by language. */
export const catalogue = Object.fromEntries(
  languages.map((language) => [language, loadMessages(language)]),
) as Readonly<Record<Language, Messages>>;

function loadMessages(language: Language): Messages {
  const read = (folder: string): [string, string][] =>
    Object.entries(JSON.parse(readFileSync(new URL(`${folder}/locales/${language}.json`, sources), 'utf8')));
  const texts = new Map(folders.flatMap(read));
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
