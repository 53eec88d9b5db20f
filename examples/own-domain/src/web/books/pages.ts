import { action, form, grid, members, modal, type PageRoute, page, post, redirect } from '@guildhall/web/kernel';
import { booksPolicy } from '../../application/books/index.ts';
import { type BooksService, bookQuery, newBook } from '../../application/contracts/books.ts';
import type { BooksAccess } from './access.ts';

export const bookPages = (books: BooksService, access: BooksAccess): PageRoute[] => [
  page('/books', members, async (context) => {
    const { t, actor } = context;
    const list = await grid(context, {
      schema: bookQuery,
      filters: { borrowerId: false },
      load: (query) => books.list(query),
      columns: [{ label: t('book.field.title'), sort: 'title', cell: ({ title }) => ({ text: title }) }],
      actions: (book) => [
        book.borrowerId === null && post(t('book.borrow'), `/books/${book.id}/borrow`),
        booksPolicy.giveBack(actor, book) && post(t('book.giveBack'), `/books/${book.id}/return`),
      ],
      empty: t('book.empty'),
    });
    const add = booksPolicy.manage(actor) && modal(t('book.new'), '/books/new', { icon: 'plus', tone: 'primary' });
    return { title: t('book.plural'), actions: [add], main: [list] };
  }),

  form('/books/new', {
    access: access.manage,
    entity: 'book',
    schema: newBook,
    describe: ({ t }) => ({ title: t('book.new'), cancel: '/books', fields: { title: {} } }),
    async submit({ actor, t }, _, input) {
      await books.create(actor.id, input);
      return redirect('/books', t('form.saved'));
    },
  }),

  action('/books/:id/borrow', access.see, async ({ actor, t }, { id }) =>
    t('book.borrowedNotice', { title: (await books.borrow(actor.id, id)).title }),
  ),

  action('/books/:id/return', access.giveBack, async ({ actor, t }, { id }) =>
    t('book.returnedNotice', { title: (await books.giveBack(actor.id, id)).title }),
  ),
];
