import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '@guildhall/application/kernel';
import { defineRole, type Id, type Role } from '@guildhall/domain/kernel';
import { z } from 'zod';

export const librarian: Role = defineRole('Librarian');

export const newBook = z.strictObject({ title: field.line(200).min(1) });

export const book = z.object({
  id: field.id,
  ...newBook.shape,
  borrowerId: field.id.nullable(),
  version: field.version,
});
export type Book = z.output<typeof book>;

export const bookQuery = listQuery(['title']).extend({ borrowerId: field.id.optional() });

export interface BooksService extends HoldsPersonalData {
  get(id: Id): Promise<Book>;
  getByIds(ids: readonly Id[]): Promise<readonly Book[]>;
  list(query?: z.input<typeof bookQuery>): Promise<Page<Book>>;
  create(actorId: ActorId, input: z.input<typeof newBook>): Promise<Book>;
  borrow(personId: Id, id: Id): Promise<Book>;
  giveBack(actorId: ActorId, id: Id): Promise<Book>;
}
