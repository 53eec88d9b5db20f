import type { CampaignRepository, CodeRepository, CodeSearch } from '@guildhall/application/campaigns';
import type { CodeState } from '@guildhall/domain/campaigns';
import type { Id } from '@guildhall/domain/kernel';
import { and, count, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { campaigns, codes } from './tables.ts';

export function campaignRepository(database: Database): CampaignRepository {
  const options = { entity: 'campaign', freeText: ['name', 'description'] };
  return tableRepository(database, campaigns, options, ({ pager }) => ({
    list: pager<Parameters<CampaignRepository['list']>[0]>({
      filters: { state: oneOf(campaigns.state) },
      search: inText(campaigns.name),
      sorts: { createdAt: campaigns.createdAt, name: alphabetical(campaigns.name) },
    }),
  }));
}

const inState: Readonly<Record<CodeState, SQL | undefined>> = {
  available: and(isNull(codes.grantedAt), isNull(codes.redeemedAt)),
  granted: and(isNotNull(codes.grantedAt), isNull(codes.sentAt), isNull(codes.redeemedAt)),
  sent: and(isNotNull(codes.sentAt), isNull(codes.redeemedAt)),
  redeemed: isNotNull(codes.redeemedAt),
};

export function codeRepository(database: Database): CodeRepository {
  const of = (campaignId: Id, condition: SQL | undefined) => and(eq(codes.campaignId, campaignId), condition);

  return tableRepository(database, codes, { entity: 'code' }, ({ db, pager, rowsWhere }) => {
    const progress = db
      .select({
        id: codes.campaignId,
        total: count(),
        available: sql`count(*) filter (where ${inState.available})`.mapWith(Number),
        granted: count(codes.grantedAt),
        sent: count(codes.sentAt),
        redeemed: count(codes.redeemedAt),
      })
      .from(codes)
      .where(sql`${codes.campaignId} = any(${sql.placeholder('ids')})`)
      .groupBy(codes.campaignId)
      .prepare('progress');

    return {
      list: pager<CodeSearch>({
        filters: { campaignId: codes.campaignId, personId: codes.personId, state: { each: (state) => inState[state] } },
        search: inText(codes.value),
        sorts: { value: codes.value, grantedAt: codes.grantedAt },
      }),
      progressOf: (ids: readonly Id[]) => progress.execute({ ids }),
      heldBy: rowsWhere((id) => eq(codes.personId, id)),
      carriedBy: rowsWhere((id) => eq(codes.messageId, id)),

      withValues: (id: Id, values: readonly string[]) =>
        db
          .select()
          .from(codes)
          .where(of(id, sql`${codes.value} in (select unnest(${sql.param(values)}::text[]))`))
          .execute(),

      unredeemed: (values: readonly string[]) =>
        db
          .select()
          .from(codes)
          .where(
            sql`${codes.redeemedAt} is null
              and upper(${codes.value}) in (select upper(unnest(${sql.param(values)}::text[])))
              and ${codes.campaignId} in (select ${campaigns.id} from ${campaigns} where ${campaigns.state} <> 'draft')`,
          )
          .execute(),

      available: (id: Id, limit: number) =>
        db.select().from(codes).where(of(id, inState.available)).orderBy(codes.id).limit(limit).execute(),

      async holderIds(id: Id) {
        const held = await db
          .select({ personId: codes.personId })
          .from(codes)
          .where(of(id, isNotNull(codes.personId)));
        return held.flatMap(({ personId }) => personId ?? []);
      },

      purgeAvailable: async (id: Id) =>
        (await db.delete(codes).where(of(id, inState.available)).returning({ id: codes.id })).length,
    };
  });
}
