import { guard, when } from '@guildhall/web/kernel';
import { booksPolicy } from '../../application/books/index.ts';
import type { BooksService } from '../../application/contracts/books.ts';

export function booksAccess(books: BooksService) {
  const see = guard((_actor, { id }) => books.get(id));
  return { see, giveBack: see.and(booksPolicy.giveBack), manage: when(booksPolicy.manage) };
}

export type BooksAccess = ReturnType<typeof booksAccess>;
