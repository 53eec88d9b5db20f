import type { Segment } from '@guildhall/domain/segments';
import type { Repository } from '../kernel/index.ts';

/** `insert` throws the rule violation `segment.nameTaken`. */
export type SegmentRepository = Pick<Repository<Segment>, 'get' | 'all' | 'insert' | 'purge' | 'mask'>;

export interface SegmentsPorts {
  readonly saved: SegmentRepository;
}
