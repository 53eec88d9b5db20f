import { type Person, shownAddress } from '@guildhall/domain/people';
import type { Occurrence } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const shown = (record: object | undefined): object | undefined =>
  record && 'email' in record ? { ...record, email: shownAddress(record as Person) } : record;

const cleaned = ({ before, after, ...rest }: Occurrence): Occurrence => ({
  ...rest,
  before: shown(before),
  after: shown(after),
});

/** A decorator: the history has a blank where a record has only a stand-in for an address. */
export const withoutStandIns = (audit: Dependencies['audit']): Dependencies['audit'] => ({
  ...audit,
  record: (occurrence) => audit.record(cleaned(occurrence)),
  recordMany: (occurrences) => audit.recordMany(occurrences.map(cleaned)),
});
