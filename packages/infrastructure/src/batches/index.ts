import type { BatchesPorts } from '@guildhall/application/batches';
import type { Adapters } from '../kernel/index.ts';
import { batchRepository, rowRepository } from './repository.ts';

export function batchesPorts({ database }: Adapters): BatchesPorts {
  return { batches: batchRepository(database), rows: rowRepository(database) };
}
