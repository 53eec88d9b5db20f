import type { Database } from '@guildhall/infrastructure/kernel';
import { alphabetical, inText, tableRepository } from '@guildhall/infrastructure/kernel/repository';
import { eq } from 'drizzle-orm';
import type { BookRepository } from '../../application/books/index.ts';
import { books } from './tables.ts';

export function bookRepository(database: Database): BookRepository {
  return tableRepository(database, books, { entity: 'book', freeText: ['title'] }, ({ pager, rowsWhere }) => ({
    borrowedBy: rowsWhere((id) => eq(books.borrowerId, id)),
    list: pager<Parameters<BookRepository['list']>[0]>({
      filters: { borrowerId: books.borrowerId },
      search: inText(books.title),
      sorts: { title: alphabetical(books.title) },
    }),
  }));
}
