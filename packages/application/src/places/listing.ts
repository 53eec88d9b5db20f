import { levelOf, nameIn, type Place } from '@guildhall/domain/places';
import type { z } from 'zod';
import type { placeQuery } from '../contracts/places.ts';
import { byCode, byText, type Compare, type Language, type Page, pageFrom } from '../kernel/index.ts';

type PlaceQuery = z.output<typeof placeQuery>;

const byName = (language: Language): Compare<Place> => byText((place) => nameIn(place, language), language);

export function inDisplayOrder(language: Language): Compare<Place> {
  const alphabetically = byName(language);
  return (a, b) => a.displayOrder - b.displayOrder || alphabetically(a, b);
}

function hasStatus({ deletedAt, active }: Place, status: PlaceQuery['status']): boolean {
  if (deletedAt !== null) return status === 'deleted';
  return status === undefined || status === (active ? 'active' : 'inactive');
}

/** Only what a grid shows, so that every match can be seen to be one. */
function shownText(place: Place, language: Language): string {
  const codes = levelOf(place.code) === 'country' ? [place.numericCode, place.alpha3] : [place.code];
  return [...codes, nameIn(place, language)].join(' ');
}

export function pageOfPlaces(places: readonly Place[], query: PlaceQuery): Page<Place> {
  const { language, status } = query;
  const candidates = places.filter((place) => hasStatus(place, status)).map((place) => ({ ...place, id: place.code }));
  const { total, rows } = pageFrom(candidates, query, {
    filters: { parentCode: false, status: false },
    text: (place) => shownText(place, language),
    sorts: {
      displayOrder: inDisplayOrder(language),
      name: byName(language),
      code: byCode((place) => place.code),
      numericCode: byText((place) => place.numericCode, 'en'),
      alpha3: byText((place) => place.alpha3, 'en'),
    },
  });
  return { total, rows: rows.map(({ id: _, ...place }) => place) };
}
