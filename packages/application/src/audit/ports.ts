import type { Detail, Entry } from '@guildhall/domain/audit';
import type { z } from 'zod';
import type { auditQuery } from '../contracts/audit.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface EntryRepository extends Pick<Repository<Entry, number, Omit<Entry, 'id'>>, 'insertMany'> {
  list(query: z.output<typeof auditQuery>): Promise<Page<Entry>>;
}

export type DetailRepository = Pick<Repository<Detail, number>, 'insertMany' | 'getByIds'>;

export interface AuditPorts {
  readonly entries: EntryRepository;
  readonly details: DetailRepository;
}
