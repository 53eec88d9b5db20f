import type { ClientQuery, ClientRepository } from '@guildhall/application/clients';
import type { Id } from '@guildhall/domain/kernel';
import { eq, gte, isNotNull, like, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { clients } from './tables.ts';

const options = {
  entity: 'client',
  freeText: ['name', 'address', 'email', 'phone', 'mobile', 'taxNumber'],
  uniqueText: ['code'],
  rules: {
    clients_one_code: { code: 'client.codeTaken', field: 'code' },
    clients_parent: { code: 'client.stillParent' },
  },
};

export function clientRepository(database: Database): ClientRepository {
  return tableRepository(database, clients, options, ({ db, rowsWhere, pager }) => {
    const page = pager<ClientQuery>({
      filters: {
        parentId: clients.parentId,
        responsibleId: clients.responsibleId,
        placeCode: (code) => sql`${code}::text in (
          ${clients.address} ->> 'countryCode', ${clients.address} ->> 'regionCode', ${clients.address} ->> 'districtCode')`,
        createdFrom: (instant) => gte(clients.createdAt, instant),
        createdUntil: (instant) => lt(clients.createdAt, instant),
        changedFrom: (instant) => gte(clients.changedAt, instant),
        changedUntil: (instant) => lt(clients.changedAt, instant),
        type: oneOf(clients.type),
        status: {
          each: (status) => (status === 'deleted' ? isNotNull(clients.deletedAt) : eq(clients.status, status)),
        },
      },
      search: (pattern) => like(clients.foldedText, sql`${pattern}`),
      sorts: {
        name: alphabetical(clients.name),
        code: alphabetical(clients.code),
        createdAt: clients.createdAt,
        changedAt: clients.changedAt,
      },
    });

    return {
      list: (query: ClientQuery) => page(query, { includeDeleted: query.status === 'deleted' }),
      withCodes: rowsWhere((codes) => sql`${clients.foldedCode} = any(${codes})`),
      lookedAfterBy: rowsWhere((id) => eq(clients.responsibleId, id)),

      async ancestry(ids: readonly Id[]) {
        // A subquery finds each parent by its key. A join might read the whole table for every generation.
        const links = await db.execute<{ id: Id; parent: Id | null }>(sql`
          with recursive line (id, parent) as (
            select ${clients.id}, ${clients.parentId} from ${clients} where ${clients.id} = any(${sql.param(ids)})
            union
            select line.parent, (select ${clients.parentId} from ${clients} where ${clients.id} = line.parent)
            from line where line.parent is not null)
          select id, parent from line`);
        return new Map(links.map(({ id, parent }) => [id, parent]));
      },

      async lockHierarchy() {
        await db.execute(sql`select pg_advisory_xact_lock(hashtext('clients hierarchy'))`);
      },
    };
  });
}
