import { type Place, type PlacesService, placeQuery } from '@guildhall/application/contracts/places';
import { placesPolicy } from '@guildhall/application/places';
import { addressPurposes } from '@guildhall/domain/kernel';
import { flagOf, levelIn, nameIn } from '@guildhall/domain/places';
import {
  type Cell,
  choiceFilter,
  grid,
  modal,
  type PageContext,
  post,
  type Reader,
  type View,
} from '../kernel/index.ts';

/** Marks only what is out of the ordinary, since nearly every place is open for everything. */
export function restrictions({ t }: Reader, place: Place): Cell[] {
  if (place.deletedAt !== null) return [{ text: t('place.status.deleted'), badge: 'red' }];
  if (!place.active) return [{ text: t('place.status.inactive'), badge: 'secondary' }];
  return addressPurposes
    .filter((purpose) => !place[purpose])
    .map((purpose) => ({ text: t(`place.without.${purpose}`), badge: 'yellow' }));
}

/** The places directly in one, or with null the countries. */
export function placeGrid(places: PlacesService, context: PageContext, parentCode: string | null): Promise<View> {
  const { t, actor, language } = context;
  const level = levelIn(parentCode);
  const codes = level === 'country' ? (['numericCode', 'alpha3'] as const) : (['code'] as const);

  return grid(context, {
    title: level === 'country' ? undefined : t(`place.all.${level}`),
    schema: placeQuery,
    filters: {
      status: choiceFilter(context, 'place', 'status', placeQuery.shape.status.unwrap().options),
      parentCode: false,
    },
    load: (query) => places.list({ ...query, parentCode: parentCode ?? undefined }),
    columns: [
      {
        label: t('place.field.name'),
        sort: 'name',
        cell: (place) => [
          level === 'country' && { text: flagOf(place.code) },
          { text: nameIn(place, language), href: `/places/${place.code}` },
        ],
      },
      ...codes.map((name) => ({
        label: t(`place.field.${name}`),
        sort: name,
        cell: (place: Place) => ({ text: place[name] ?? '', muted: true }),
      })),
      { label: t('place.restrictions'), cell: (place) => restrictions(context, place) },
    ],
    actions(place) {
      if (!placesPolicy.manage(actor)) return [];
      const [name, url] = [nameIn(place, language), `/places/${place.code}`];
      return place.deletedAt === null
        ? [modal(t('place.editNamed', { name }), `${url}/edit`, { icon: 'pencil', iconOnly: true })]
        : [post(t('place.restoreNamed', { name }), `${url}/restore`, { icon: 'rotate', iconOnly: true })];
    },
    empty: t(`place.empty.${level}`),
  });
}
