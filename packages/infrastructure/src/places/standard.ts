import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Language, languages } from '@guildhall/application/kernel';
import type { Standard } from '@guildhall/application/places';
import type { PlaceDraft } from '@guildhall/domain/places';
import type { ISO31661AssignedEntry, ISO31662Entry } from 'iso-3166';
import { countryNames } from './country-names.ts';

const require = createRequire(import.meta.url);

// Unlike an import, this leaves nothing in memory.
const readJson = <Content>(path: string): Content => JSON.parse(readFileSync(path, 'utf8'));

/** The standard lists these unions of Britain's nations for completeness. No address lies in one. */
const unions: readonly string[] = ['GB-EAW', 'GB-GBN', 'GB-UKM'];

function translationsOf(name: string, nameIn: (language: Language) => string | undefined): PlaceDraft['translations'] {
  const names = languages.map((language) => [language, nameIn(language) ?? name]);
  return Object.fromEntries(names.filter(([, translated]) => translated !== name));
}

function countries(entries: readonly ISO31661AssignedEntry[]): PlaceDraft[] {
  const names = new Map(
    languages.map((each) => [each, new Intl.DisplayNames(each, { type: 'region', fallback: 'none' })]),
  );
  return entries.map(({ alpha2: code, alpha3, numeric: numericCode, name: formalName }) => {
    const name = names.get('en')?.of(code) ?? formalName;
    const translations = translationsOf(name, (language) => names.get(language)?.of(code));
    return { code, name, translations, alpha3, numericCode };
  });
}

/** By Unicode's spelling of the code, in which `ES-AN` is `esan`. */
function subdivisionNames(language: Language): Readonly<Record<string, string>> {
  type File = { subdivisions: { localeDisplayNames: { subdivisions: Record<string, string> } } };
  const folder = dirname(require.resolve('cldr-subdivisions-full/package.json'));
  const file = readJson<File>(join(folder, 'subdivisions', language, `${language}.json`));
  return file.subdivisions.localeDisplayNames.subdivisions;
}

function subdivisions(entries: readonly ISO31662Entry[]): PlaceDraft[] {
  const names = new Map(languages.map((language) => [language, subdivisionNames(language)]));
  const parents = new Map(entries.map(({ code, parent }) => [code, parent]));

  // The few that lie three deep become districts of their region, like the others.
  function regionOf(code: string): string {
    const parent = parents.get(code);
    return parent && parents.has(parent) ? regionOf(parent) : code;
  }

  return entries.map(({ code, name }) => {
    const region = regionOf(code);
    return {
      code: region === code ? code : `${region}${code.slice(2)}`,
      name,
      translations: translationsOf(name, (language) => names.get(language)?.[code.replace('-', '').toLowerCase()]),
    };
  });
}

export const iso3166: Standard = {
  edition: () => readJson<{ version: string }>(require.resolve('iso-3166/package.json')).version,

  countryNames,

  async read() {
    const { iso31661, iso31662 } = await import('iso-3166');
    return [...countries(iso31661), ...subdivisions(iso31662.filter(({ code }) => !unions.includes(code)))];
  },
};
