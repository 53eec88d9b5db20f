import { handOver } from '@guildhall/application/kernel';
import { audit, people } from '@guildhall/web/domains';
import { defineDomain } from '@guildhall/web/main';
import { createBooksService } from '../application/books/index.ts';
import { librarian } from '../application/contracts/books.ts';
import { booksPorts } from '../infrastructure/books/index.ts';
import { booksModule } from '../web/books/index.ts';

export const books = defineDomain({
  name: 'books',
  uses: [audit, people],
  feature: 'books',
  roles: [librarian],
  // The same paths from `src` and from `dist`.
  migrations: new URL('../../src/infrastructure/books/migrations', import.meta.url),
  locales: new URL('../../src/web/books/locales', import.meta.url),
  ports: booksPorts,
  service: createBooksService,
  merge: (given) => ({ move: (merge) => handOver(merge, given.books, 'borrowerId') }),
  web: booksModule,
});
