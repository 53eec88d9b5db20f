import type { Page, Repository } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { Book } from '../../domain/books/index.ts';
import type { bookQuery } from '../contracts/books.ts';

export interface BookRepository
  extends Pick<Repository<Book>, 'get' | 'getByIds' | 'insert' | 'update' | 'updateMany' | 'mask' | 'reassign'> {
  borrowedBy(personId: Id): Promise<readonly Book[]>;
  list(query: z.output<typeof bookQuery>): Promise<Page<Book>>;
}

export interface BooksPorts {
  readonly books: BookRepository;
}
