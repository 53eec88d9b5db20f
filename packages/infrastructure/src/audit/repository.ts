import type { DetailRepository, EntryRepository } from '@guildhall/application/audit';
import type { Id } from '@guildhall/domain/kernel';
import { eq, gte, inArray, lt, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { folded, tableRepository } from '../kernel/repository/index.ts';
import { details, entries, tallies } from './tables.ts';

export function entryRepository(database: Database): EntryRepository {
  const { insertMany, list } = tableRepository(database, entries, { entity: 'audit entry' }, ({ pager }) => ({
    list: pager<Parameters<EntryRepository['list']>[0]>({
      filters: {
        actorId: entries.actorId,
        subjectType: entries.subjectType,
        subjectId: entries.subjectId,
        subjectIds: (ids) => sql`${entries.subjectId} = any(${ids})`,
        actorIds: (ids) => sql`${entries.actorId} = any(${ids})`,
        action: (action) =>
          sql`${entries.subjectType} = split_part(${action}, '.', 1) and ${entries.action} = ${action}`,
        from: (from) => gte(entries.at, from),
        until: (until) => lt(entries.at, until),
        except: (secrets) => sql`${entries.action} || ' ' || ${entries.subjectId} <> all(${secrets})`,
      },
      search: (pattern) => sql`${entries.id} in (
        select ${details.entryId} from ${details} where ${details.reason} is not null and ${folded(details.reason)} like ${pattern})`,
      sorts: { at: entries.at },
      tallies: { count: tallies.count, by: {} },
    }),
  }));
  return { insertMany, list };
}

export function detailRepository(database: Database): DetailRepository {
  return tableRepository(database, details, { entity: 'audit detail', freeText: ['reason', 'changes'] }, ({ db }) => ({
    async purgeAbout(personId: Id) {
      const about = or(eq(entries.subjectId, personId), sql`${entries.facts} ->> 'personId' = ${personId}`);
      await db
        .delete(details)
        .where(inArray(details.entryId, db.select({ id: entries.id }).from(entries).where(about)));
    },
  }));
}
