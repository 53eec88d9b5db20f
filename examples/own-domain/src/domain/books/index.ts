import { type Id, RuleViolation, type Versioned } from '@guildhall/domain/kernel';

export interface Book extends Versioned {
  readonly id: Id;
  readonly title: string;
  readonly borrowerId: Id | null;
}

export function lend(book: Book, borrowerId: Id): Book {
  if (book.borrowerId !== null) throw new RuleViolation('book.alreadyLent');
  return { ...book, borrowerId };
}

export const takeBack = (book: Book): Book => ({ ...book, borrowerId: null });
