import type { PairRepository } from '@guildhall/application/duplicates';
import { eq, or } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { pairs } from './tables.ts';

export function pairRepository(database: Database): PairRepository {
  return tableRepository(database, pairs, { entity: 'pair' }, ({ rowsWhere }) => ({
    ofPerson: rowsWhere((id) => or(eq(pairs.firstId, id), eq(pairs.secondId, id))),
  }));
}
