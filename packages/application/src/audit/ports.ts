import type { Detail, Entry } from '@guildhall/domain/audit';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { auditQuery } from '../contracts/audit.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface EntryRepository extends Pick<Repository<Entry, number, Omit<Entry, 'id'>>, 'insertMany'> {
  /** Each of `except` is an action and a subject's id, with a space between. */
  list(
    query: z.output<typeof auditQuery> & {
      readonly except?: readonly string[];
      readonly subjectIds?: readonly Id[];
      readonly actorIds?: readonly Id[];
    },
  ): Promise<Page<Entry>>;
}

export interface DetailRepository extends Pick<Repository<Detail, number>, 'insertMany' | 'getByIds' | 'mask'> {
  /** Removes the details of the entries that are about the person, or that name them in a fact. */
  purgeAbout(personId: Id): Promise<void>;
}

export interface AuditPorts {
  readonly entries: EntryRepository;
  readonly details: DetailRepository;
}
