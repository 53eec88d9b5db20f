import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { audited, type Kernel, parse } from '@guildhall/application/kernel';
import { lend, takeBack } from '../../domain/books/index.ts';
import { type BooksService, bookQuery, newBook } from '../contracts/books.ts';
import type { BooksPorts } from './ports.ts';

interface Dependencies extends Kernel, BooksPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
}

export function createBooksService(dependencies: Dependencies): BooksService {
  const { books, people, newId, unitOfWork } = dependencies;
  const records = audited(books, dependencies);

  return {
    get: (id) => books.get(id),
    getByIds: (ids) => books.getByIds(ids),
    list: async (query = {}) => books.list(parse(bookQuery, query)),

    create: (actorId, input) =>
      unitOfWork(async () => {
        const book = { ...parse(newBook, input), id: newId(), borrowerId: null, version: 1 };
        return records.insert(book, { actorId, action: 'book.created' });
      }),

    borrow: (personId, id) =>
      unitOfWork(async () => {
        await people.expectAvailable([personId], 'borrowerId');
        const book = await books.get(id);
        return records.update(book, lend(book, personId), { actorId: personId, action: 'book.borrowed' });
      }),

    giveBack: (actorId, id) =>
      unitOfWork(async () => {
        const book = await books.get(id);
        return records.update(book, takeBack(book), { actorId, action: 'book.returned' });
      }),

    exportPersonalData: async (personId) => ({ borrowed: await books.borrowedBy(personId) }),

    async erasePersonalData({ personId, terms }) {
      await books.updateMany((await books.borrowedBy(personId)).map(takeBack));
      await books.mask(terms);
    },
  };
}
