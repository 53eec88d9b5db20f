import { productQuery } from '@guildhall/application/contracts/catalog';
import { languages } from '@guildhall/application/kernel';
import {
  alertCard,
  type Cell,
  factsCard,
  grid,
  link,
  listCard,
  type Maybe,
  modal,
  type PageRoute,
  page,
  post,
  type Reader,
  type View,
} from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';
import { type Offer, offerOf } from './offers.ts';
import { facetOptions, picture, taxCell } from './shop.ts';

const textCell = (text: string | null): Maybe<Cell> => text !== null && { text };

const needsPrice = ({ availability, deletedAt }: Offer): boolean => availability === 'withdrawn' && deletedAt === null;

function stockCell({ t }: Reader, { stock }: Offer): Cell {
  if (stock === null) return { text: t('product.uncounted'), muted: true };
  return stock === 0
    ? { text: t('product.availability.soldOut'), badge: 'red' }
    : { text: t('product.inStock', { stock }) };
}

function translationsCard({ t, nameOf }: Reader, { id, translations, deletedAt }: Offer): View {
  const items = languages.map((code) => {
    const [language, translation] = [nameOf('language', code), translations[code]];
    const label = t('product.translateInto', { language });
    return {
      title: { text: language },
      details: translation
        ? [textCell(translation.name), textCell(translation.description)]
        : [{ text: t('product.untranslated'), muted: true }],
      actions: [!deletedAt && modal(label, `/products/${id}/translations/${code}`, { icon: 'pencil', iconOnly: true })],
    };
  });
  return listCard({ title: t('product.field.translations'), items, empty: '' });
}

export function productPages({ catalog, organisation }: Services, access: CatalogAccess): PageRoute[] {
  return [
    page('/products', access.staff, async (context) => {
      const { t, language, money } = context;
      const [{ brands, types }, { currency }] = await Promise.all([catalog.facets(), organisation.get()]);
      const list = await grid(context, {
        schema: productQuery,
        filters: {
          brand: { label: t('product.field.brand'), any: t('grid.all'), options: facetOptions(context, brands) },
          type: { label: t('product.field.type'), any: t('grid.all'), options: facetOptions(context, types) },
          deleted: {
            label: t('product.show'),
            any: t('product.current'),
            options: [{ value: 'true', label: t('product.deletedOnes') }],
          },
        },
        async load(query) {
          const { total, rows } = await catalog.list(query);
          return { total, rows: rows.map((product) => offerOf(product, language, currency)) };
        },
        columns: [
          {
            label: t('product.field.name'),
            sort: 'name',
            cell: ({ id, wording }) => ({ text: wording.name, href: `/products/${id}` }),
          },
          { label: t('product.field.code'), sort: 'code', cell: ({ code }) => ({ text: code, muted: true }) },
          { label: t('product.field.brand'), minor: true, cell: ({ brand }) => textCell(brand) },
          { label: t('product.field.type'), minor: true, cell: ({ type }) => textCell(type) },
          {
            label: t('product.field.price'),
            sort: 'price',
            cell: (offer) => [
              { text: money(offer.price) },
              needsPrice(offer) && { text: t('product.needsPrice'), badge: 'yellow' },
            ],
          },
          { label: t('product.field.stock'), cell: (offer) => stockCell(context, offer) },
        ],
        bulk: { list: 'products', idOf: ({ id }) => id },
        exportAs: 'products',
        empty: t('product.empty'),
      });
      return {
        title: t('product.plural'),
        actions: [
          modal(t('product.new'), '/products/new', { icon: 'plus', tone: 'primary' }),
          link(t('productLabel.plural'), '/product-labels', { icon: 'tags' }),
        ],
        main: [list],
      };
    }),

    page('/products/:id', access.manage, async (context, product) => {
      const { t } = context;
      const { currency } = await organisation.get();
      const offer = offerOf(product, context.language, currency);
      const { id, name, pictureUrl, deletedAt } = offer;
      const facts = factsCard({
        text: offer.description,
        facts: [
          [t('product.field.code'), { text: offer.code }],
          [t('product.field.price'), { text: context.money(offer.price) }],
          [t('product.field.taxRate'), taxCell(context, offer)],
          [t('product.field.stock'), stockCell(context, offer)],
          [t('product.field.brand'), textCell(offer.brand)],
          [t('product.field.type'), textCell(offer.type)],
        ],
      });
      const alerts = needsPrice(offer) ? [alertCard({ text: t('product.needsPriceIntro', { currency }) })] : [];
      return {
        title: name,
        parent: { text: t('product.plural'), href: '/products' },
        badges: [deletedAt !== null && { text: t('product.isDeleted'), badge: 'secondary' }],
        actions: deletedAt
          ? [post(t('form.restore'), `/products/${id}/restore`, { icon: 'rotate', tone: 'primary' })]
          : [
              link(t('product.seeInShop'), `/shop/${id}`, { icon: 'building-store' }),
              modal(t('form.edit'), `/products/${id}/edit`, { icon: 'pencil' }),
              modal(t('product.field.picture'), `/products/${id}/picture`, { icon: 'photo' }),
              offer.hasPicture &&
                modal(t('product.removePicture'), `/products/${id}/picture/remove`, { icon: 'photo-off' }),
              modal(t('form.delete'), `/products/${id}/delete`, { icon: 'trash', tone: 'danger' }),
            ],
        main: [...alerts, facts, translationsCard(context, offer)],
        aside: [...(pictureUrl ? [picture({ url: pictureUrl, name })] : []), ...(await context.panels('history', id))],
      };
    }),
  ];
}
