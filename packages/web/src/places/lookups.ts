import { type Place, standardId } from '@guildhall/application/contracts/places';
import { placesPolicy } from '@guildhall/application/places';
import { codePattern, nameIn } from '@guildhall/domain/places';
import type { Gazetteer, Reader, Subject } from '../kernel/index.ts';
import type { Services } from './access.ts';

const among = ({ places }: Services, texts: readonly string[]): Promise<readonly Place[]> =>
  places.getByIds(
    texts.filter((text) => codePattern.test(text)),
    { includeDeleted: true },
  );

export const translationList = (reader: Reader, translations: Place['translations']): string =>
  Object.entries(translations)
    .map(([language, name]) => `${name} (${reader.nameOf('language', language)})`)
    .join(', ');

export function gazetteerOf(services: Services): Gazetteer {
  return {
    async choices({ language }, parentCode, purpose) {
      if (parentCode !== null && !codePattern.test(parentCode)) return [];
      const choices = await services.places.choices({ parentCode: parentCode ?? undefined, purpose, language });
      return choices.map(({ code, name }) => ({ value: code, label: name }));
    },
    names: async ({ language }, codes) =>
      new Map((await among(services, codes)).map((place) => [place.code, nameIn(place, language)])),
  };
}

export function placeSubject(services: Services): Subject {
  return {
    async names(actor, ids) {
      if (!placesPolicy.read(actor)) return [];
      const named = (await among(services, ids)).map(({ code, name }) => ({
        id: code,
        text: name,
        href: `/places/${code}`,
      }));
      return ids.includes(standardId) ? [...named, { id: standardId, text: 'ISO 3166', href: '/places' }] : named;
    },
    formats: {
      translations: (reader, names: Place['translations']) => translationList(reader, names) || reader.t('form.none'),
      count: (reader, count: string) => reader.number(Number(count)),
    },
  };
}
