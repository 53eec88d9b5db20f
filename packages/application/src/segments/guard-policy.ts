import { NotFound } from '@guildhall/domain/kernel';
import type { SegmentsService } from '../contracts/segments.ts';
import { segmentsPolicy } from './policy.ts';

/** For a reader who does not use segments, pages find none. */
export function guardSegments(segments: SegmentsService): SegmentsService {
  return {
    ...segments,
    usableBy: async (reader) => (segmentsPolicy.use(reader) ? segments.usableBy(reader) : []),
    async get(reader, id) {
      if (!segmentsPolicy.use(reader)) throw new NotFound('segment', id);
      return segments.get(reader, id);
    },
  };
}
