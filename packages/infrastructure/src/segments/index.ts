import type { SegmentsPorts } from '@guildhall/application/segments';
import type { Adapters } from '../kernel/index.ts';
import { segmentRepository } from './repository.ts';

export function segmentsPorts({ database }: Adapters): SegmentsPorts {
  return { saved: segmentRepository(database) };
}
