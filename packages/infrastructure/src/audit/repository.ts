import type { DetailRepository, EntryRepository } from '@guildhall/application/audit';
import { eq, gte, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { folded } from '../kernel/repository/pager.ts';
import { tableRepository } from '../kernel/repository/table-repository.ts';
import { details, entries } from './tables.ts';

export function entryRepository(database: Database): EntryRepository {
  const { insertMany, list } = tableRepository(database, entries, { entity: 'audit entry' }, ({ pager }) => ({
    list: pager<Parameters<EntryRepository['list']>[0]>({
      filters: {
        actorId: (id) => eq(entries.actorId, id),
        subjectType: (type) => eq(entries.subjectType, type),
        subjectId: (id) => eq(entries.subjectId, id),
        action: (action) =>
          sql`${entries.subjectType} = split_part(${action}, '.', 1) and ${entries.action} = ${action}`,
        from: (from) => gte(entries.at, from),
        until: (until) => lt(entries.at, until),
      },
      search: (pattern) => sql`${entries.id} in (
        select ${details.entryId} from ${details} where ${details.reason} is not null and ${folded(details.reason)} like ${pattern})`,
      sorts: { at: entries.at },
    }),
  }));
  return { insertMany, list };
}

export function detailRepository(database: Database): DetailRepository {
  return tableRepository(database, details, { entity: 'audit detail' });
}
