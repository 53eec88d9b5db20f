import type { Language } from '@guildhall/application/kernel';
import { catalogue } from './catalogue.ts';
import { createReader, type Reader } from './reader.ts';

const readers = new Map<string, Reader>();

/** Formatters are slow to build, so there is one reader for each language and zone. */
export function readerFor(language: Language, timeZone: string): Reader {
  const key = `${language} ${timeZone}`;
  const reader =
    readers.get(key) ?? createReader(catalogue[language], language, timeZone, (other) => readerFor(language, other));
  readers.set(key, reader);
  return reader;
}

export const translate = (language: Language, key: string): string => catalogue[language].t(key);
