import { fold, searchWords } from '@guildhall/application/kernel';
import {
  alertCard,
  type Finder,
  listCard,
  members,
  openEntries,
  type PageContext,
  type PageRoute,
  page,
  textOf,
  type View,
} from '../kernel/index.ts';

const limit = 5;

/** The site's own pages, by their names in the reader's language. */
const pageFinder = ({ offerings: { menu }, listLinks }: PageContext): Finder => ({
  order: 0,
  label: 'search.pages',
  async find({ t, actor }, search) {
    const words = searchWords(search);
    const pages = [...(await openEntries(menu, actor)), ...listLinks.filter(({ offeredTo }) => offeredTo(actor))];
    return pages
      .map(({ label, href }) => ({ title: { text: t(label), href } }))
      .filter(({ title }) => words.every((word) => fold(title.text).includes(word)));
  },
});

export const searchPage: PageRoute = page('/search', members, async (context) => {
  const { t, query, offerings } = context;
  const search = textOf(query, 'q')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .slice(0, 200)
    .toWellFormed()
    .trim();

  async function cardOf({ label, list, find }: Finder): Promise<View[]> {
    const items = await find(context, search, limit);
    const more = !!list &&
      items.length >= limit && { text: t('search.more'), href: `${list}?${new URLSearchParams({ search })}` };
    return items.length === 0 ? [] : [listCard({ title: t(label), items, more, empty: '' })];
  }

  const cards = search ? (await Promise.all([pageFinder(context), ...offerings.finders].map(cardOf))).flat() : [];
  return {
    title: search ? t('search.title', { search }) : t('grid.search'),
    main: cards.length > 0 ? cards : [alertCard({ text: t(search ? 'search.nothing' : 'search.intro') })],
  };
});
