import type { DuplicatesPorts } from '@guildhall/application/duplicates';
import type { Adapters } from '../kernel/index.ts';
import { pairRepository } from './repository.ts';

export function duplicatesPorts({ database }: Adapters): DuplicatesPorts {
  return { pairs: pairRepository(database) };
}
