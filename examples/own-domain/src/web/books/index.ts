import { view, type WebModule } from '@guildhall/web/kernel';
import type { BooksService } from '../../application/contracts/books.ts';
import { booksAccess } from './access.ts';
import { booksApi } from './api.ts';
import { bookPages } from './pages.ts';

// The same path from `src` and from `dist`.
const shelf = view<{ heading: string; titles: readonly string[] }>(
  new URL('../../../src/web/books/views/shelf.eta', import.meta.url),
);

export function booksModule({ books }: { readonly books: BooksService }): WebModule {
  const access = booksAccess(books);
  return {
    menu: [{ group: 'work', order: 90, label: 'book.plural', icon: 'book', href: '/books' }],
    pages: bookPages(books, access),
    api: booksApi(books, access),
    panels: [
      {
        slot: 'home',
        order: 90,
        async load({ t }, borrowerId) {
          const titles = (await books.list({ borrowerId })).rows.map(({ title }) => title);
          return titles.length > 0 ? shelf({ heading: t('book.mine'), titles }) : undefined;
        },
      },
    ],
    subjects: {
      book: { names: async (_actor, ids) => (await books.getByIds(ids)).map(({ id, title }) => ({ id, text: title })) },
    },
  };
}
