import type { Adapters } from '@guildhall/infrastructure/kernel';
import type { BooksPorts } from '../../application/books/index.ts';
import { bookRepository } from './repository.ts';

export const booksPorts = ({ database }: Adapters): BooksPorts => ({ books: bookRepository(database) });
