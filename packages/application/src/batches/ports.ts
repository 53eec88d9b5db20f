import type { Batch, BatchRow } from '@guildhall/domain/batches';
import type { Id } from '@guildhall/domain/kernel';
import type { ListQuery, Page, Repository } from '../kernel/index.ts';

/** Removing a batch removes its rows. */
export interface BatchRepository extends Pick<Repository<Batch>, 'get' | 'find' | 'all' | 'insert' | 'purge' | 'mask'> {
  madeBy(personId: Id): Promise<readonly Batch[]>;
}

export interface RowRepository
  extends Pick<Repository<BatchRow, number, Omit<BatchRow, 'id'>>, 'lock' | 'insertMany' | 'update' | 'mask'> {
  list(query: ListQuery<'position'> & Pick<BatchRow, 'batchId' | 'state'>): Promise<Page<BatchRow>>;
  countsOf(batchId: Id): Promise<readonly { readonly state: BatchRow['state']; readonly count: number }[]>;
}

export interface BatchesPorts {
  readonly batches: BatchRepository;
  readonly rows: RowRepository;
}
