import { catalogPolicy } from '@guildhall/application/catalog';
import { type Product, shopQuery } from '@guildhall/application/contracts/catalog';
import {
  anyone,
  type Cell,
  factsCard,
  link,
  type Maybe,
  type Option,
  type PageRoute,
  type Paging,
  page,
  pagingOf,
  parseQuery,
  type Reader,
  sortedOptions,
  view,
} from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';
import { availabilityBadge, offerOf } from './offers.ts';

const shelves = view<{
  readonly search: string;
  readonly selects: readonly { name: string; label: string; blank: string; value: string; options: Option[] }[];
  readonly tiles: readonly {
    href: string;
    name: string;
    brand: string | null;
    price: string;
    pictureUrl: string | null;
    badge: Maybe<Cell>;
  }[];
  readonly paging: Paging;
  readonly narrowed: boolean;
}>('catalog/shelves');

export const picture = view<{ readonly url: string; readonly name: string }>('catalog/picture');

export const facetOptions = (reader: Reader, names: readonly string[]): Option[] =>
  sortedOptions(
    reader,
    names.map((value) => ({ value, label: value })),
  );

/** The shelves draw no form that posts, so they are the same for every visitor and can be cached. */
export const taxCell = ({ t }: Reader, { taxRate }: Product): Maybe<Cell> =>
  typeof taxRate === 'number' && { text: t('product.taxIncluded', { rate: taxRate }) };

export function shopPages({ catalog, organisation }: Services, access: CatalogAccess): PageRoute[] {
  return [
    page('/shop', anyone, async (context) => {
      const { t, language } = context;
      const { search, brand, type, sort, offset } = context.query;
      const query = parseQuery(shopQuery, { search, brand, type, sort, offset, limit: '24' }, language);
      const [found, { brands, types }, { currency }] = await Promise.all([
        catalog.list(query),
        catalog.facets(),
        organisation.get(),
      ]);
      const state = { search: query.search ?? '', brand: query.brand ?? '', type: query.type ?? '', sort: query.sort };
      const select = (name: 'brand' | 'type' | 'sort', label: string, blank: string, options: Option[]) =>
        options.length > 0 ? [{ name, label, blank, options, value: state[name] }] : [];
      const orders = ['name', 'price'].map((value) => ({ value, label: t(`product.field.${value}`) }));
      const list = shelves({
        search: state.search,
        selects: [
          ...select('brand', t('product.field.brand'), t('grid.all'), facetOptions(context, brands)),
          ...select('type', t('product.field.type'), t('grid.all'), facetOptions(context, types)),
          ...select('sort', t('product.sortBy'), '', orders),
        ],
        tiles: found.rows
          .map((product) => offerOf(product, language, currency))
          .map((offer) => ({
            href: `/shop/${offer.id}`,
            name: offer.wording.name,
            brand: offer.brand,
            price: context.money(offer.price),
            pictureUrl: offer.pictureUrl,
            badge: availabilityBadge(context, offer),
          })),
        paging: pagingOf(context, query, found, (at) => `/shop?${new URLSearchParams({ ...state, offset: `${at}` })}`),
        narrowed: query.offset > 0 || Boolean(state.search || state.brand || state.type),
      });
      return {
        title: t('product.shop'),
        actions: [link(t('product.basket'), '/basket', { icon: 'shopping-cart' })],
        main: [list],
      };
    }),

    page('/shop/:id', access.see, async (context, product) => {
      const { t, actor } = context;
      const offer = offerOf(product, context.language, (await organisation.get()).currency);
      const { id, wording, pictureUrl } = offer;
      const facet = (name: 'brand' | 'type', text: string | null): Maybe<Cell> =>
        text !== null && { text, href: `/shop?${new URLSearchParams({ [name]: text })}` };
      const facts = factsCard({
        text: wording.description,
        facts: [
          [t('product.field.brand'), facet('brand', offer.brand)],
          [t('product.field.type'), facet('type', offer.type)],
          [t('product.field.code'), { text: offer.code }],
          [t('product.field.taxRate'), taxCell(context, offer)],
        ],
      });
      const panels = offer.availability === 'available' ? await context.panels('product', id) : [];
      return {
        title: wording.name,
        subtitle: context.money(offer.price),
        parent: { text: t('product.shop'), href: '/shop' },
        badges: [availabilityBadge(context, offer)],
        actions: [
          catalogPolicy.manage(actor) && link(t('product.manage'), `/products/${id}`, { icon: 'settings' }),
          link(t('product.basket'), '/basket', { icon: 'shopping-cart' }),
        ],
        ...(pictureUrl
          ? { main: [picture({ url: pictureUrl, name: wording.name })], aside: [...panels, facts] }
          : { main: [facts], aside: panels }),
      };
    }),

    page('/shop/:id/picture', access.see, async (_context, { id, deletedAt }) => ({
      file: {
        type: 'image/webp',
        content: Buffer.from(await catalog.getPicture(id), 'base64'),
        isPublic: deletedAt === null,
      },
    })),
  ];
}
