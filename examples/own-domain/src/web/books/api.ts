import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, members } from '@guildhall/web/kernel';
import { type BooksService, book, bookQuery, newBook } from '../../application/contracts/books.ts';
import type { BooksAccess } from './access.ts';

export const booksApi = (books: BooksService, access: BooksAccess): ApiRoute[] => [
  api('GET /books', {
    name: 'list',
    summary: 'List books by title',
    access: members,
    query: bookQuery,
    response: pageSchema(book),
    handle: ({ query }) => books.list(query),
  }),
  api('POST /books', {
    name: 'create',
    summary: 'Add a book',
    access: access.manage,
    body: newBook,
    response: book,
    status: 201,
    handle: ({ actor, body }) => books.create(actor.id, body),
  }),
  api('POST /books/:id/borrow', {
    name: 'borrow',
    summary: 'Borrow a book',
    access: access.see,
    response: book,
    handle: ({ actor, subject }) => books.borrow(actor.id, subject.id),
  }),
  api('POST /books/:id/return', {
    name: 'giveBack',
    summary: 'Return a book',
    access: access.giveBack,
    response: book,
    handle: ({ actor, subject }) => books.giveBack(actor.id, subject.id),
  }),
];
