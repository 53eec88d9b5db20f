import { placesPolicy } from '@guildhall/application/places';
import { flagOf, levelIn, levelOf, nameIn } from '@guildhall/domain/places';
import { type Cell, factsCard, type Maybe, modal, type PageRoute, page, post } from '../kernel/index.ts';
import type { PlacesAccess, Services } from './access.ts';
import { placeGrid, restrictions } from './grid.ts';
import { translationList } from './lookups.ts';

const plain = (text: string | null): Maybe<Cell> => (text ? { text } : null);

export function placePages({ places }: Services, access: PlacesAccess): PageRoute[] {
  return [
    page('/places', access.list, async (context) => {
      const { t, actor } = context;
      return {
        title: t('place.plural'),
        subtitle: t('place.intro'),
        actions: [
          placesPolicy.manage(actor) && modal(t('place.new.country'), '/places/new', { icon: 'plus', tone: 'primary' }),
        ],
        main: [await placeGrid(places, context, null)],
      };
    }),

    page('/places/:code', access.see, async (context, place) => {
      const { t, actor, language } = context;
      const { code, parentCode, deletedAt } = place;
      const [url, name, hasParts] = [`/places/${code}`, nameIn(place, language), levelOf(code) !== 'district'];
      const parent = parentCode && (await places.get(parentCode, { includeDeleted: true }));
      const facts = factsCard({
        facts: [
          [t('place.field.code'), plain(code)],
          [t('place.field.alpha3'), plain(place.alpha3)],
          [t('place.field.numericCode'), plain(place.numericCode)],
          [t('place.field.displayOrder'), plain(context.number(place.displayOrder))],
          [t('place.field.name'), plain(place.name)],
          [t('place.field.translations'), plain(translationList(context, place.translations))],
        ],
      });
      const actions =
        deletedAt === null
          ? [
              hasParts && modal(t(`place.new.${levelIn(code)}`), `${url}/new`, { icon: 'plus', tone: 'primary' }),
              modal(t('form.edit'), `${url}/edit`, { icon: 'pencil' }),
              modal(t('form.delete'), `${url}/delete`, { icon: 'trash', tone: 'danger' }),
            ]
          : [post(t('form.restore'), `${url}/restore`, { icon: 'rotate', tone: 'primary' })];
      return {
        title: parent ? name : `${flagOf(code)} ${name}`,
        parent: parent
          ? { text: nameIn(parent, language), href: `/places/${parent.code}` }
          : { text: t('place.plural'), href: '/places' },
        badges: restrictions(context, place),
        actions: placesPolicy.manage(actor) ? actions : [],
        main: hasParts ? [facts, await placeGrid(places, context, code)] : [facts],
        aside: await context.panels('history', code),
      };
    }),
  ];
}
