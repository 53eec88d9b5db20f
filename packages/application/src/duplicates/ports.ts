import type { Pair } from '@guildhall/domain/duplicates';
import type { Id } from '@guildhall/domain/kernel';
import type { Repository } from '../kernel/index.ts';

export interface PairRepository
  extends Pick<Repository<Pair, Omit<Pair, 'state'>>, 'all' | 'find' | 'upsert' | 'purge'> {
  ofPerson(personId: Id): Promise<readonly Pair[]>;
}

export interface DuplicatesPorts {
  readonly pairs: PairRepository;
}
