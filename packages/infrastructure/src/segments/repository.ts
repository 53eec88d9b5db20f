import type { SegmentRepository } from '@guildhall/application/segments';
import type { Database } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { segments } from './tables.ts';

export function segmentRepository(database: Database): SegmentRepository {
  const rules = { segments_one_name: { code: 'segment.nameTaken', field: 'name' } };
  return tableRepository(database, segments, {
    entity: 'segment',
    rules,
    freeText: ['criteria'],
    uniqueText: ['name'],
  });
}
