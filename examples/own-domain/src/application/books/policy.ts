import { type Actor, actsAs } from '@guildhall/domain/kernel';
import { type Book, librarian } from '../contracts/books.ts';

const manage = (actor: Actor): boolean => actsAs(actor, librarian);

export const booksPolicy = {
  manage,
  giveBack: (actor: Actor, { borrowerId }: Book): boolean =>
    borrowerId === actor.id || (borrowerId !== null && manage(actor)),
};
