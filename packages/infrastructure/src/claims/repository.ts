import type { ClaimRepository, ClaimsPorts } from '@guildhall/application/claims';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inTrigrams, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { claims, receipts } from './tables.ts';

type Query = Parameters<ClaimRepository['list']>[0];

const { personId, categoryId, submittedAt } = claims;

export function claimRepository(database: Database): ClaimRepository {
  const freeText = ['title', 'lines', 'payee', 'rejection'];
  return tableRepository(database, claims, { entity: 'claim', freeText }, ({ pager, rowsWhere }) => {
    const page = pager<Omit<Query, 'reach'> & Partial<NonNullable<Query['reach']>>>({
      filters: {
        state: oneOf(claims.state),
        personId,
        readerId: (readerId) => sql`(${personId} = ${readerId} or ${submittedAt} is not null)`,
        categoryIds: (ids, { readerId }) => sql`(${personId} = ${readerId} or ${categoryId} = any(${ids}))`,
      },
      search: inTrigrams(claims.foldedTitle),
      sorts: { createdAt: claims.createdAt },
    });
    return {
      list: ({ reach, ...query }: Query) => page({ ...query, ...reach }),
      ofPerson: rowsWhere((id) => eq(personId, id)),
    };
  });
}

export function receiptRepository(database: Database): ClaimsPorts['receipts'] {
  return tableRepository(database, receipts, { entity: 'receipt' });
}
