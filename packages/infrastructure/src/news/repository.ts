import type { ArticleRepository } from '@guildhall/application/news';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { forTeamsOrAll, inTrigrams, tableRepository } from '../kernel/repository/index.ts';
import { articles } from './tables.ts';

export function articleRepository(database: Database): ArticleRepository {
  const { publishAt, expireAt } = articles;
  return tableRepository(
    database,
    articles,
    { entity: 'news', freeText: ['title', 'body'] },
    ({ pager, rowsWhere }) => ({
      list: pager<Parameters<ArticleRepository['list']>[0]>({
        filters: {
          phase: (phase, { now }) =>
            sql`${phase} = case when ${publishAt} > ${now} then 'scheduled' when ${expireAt} <= ${now} then 'expired' else 'current' end`,
          teamId: articles.teamId,
          teamIds: forTeamsOrAll(articles.teamId),
          onlyTeamIds: (ids) => sql`${articles.teamId} = any(${ids}::uuid[])`,
          now: false,
        },
        search: inTrigrams(articles.foldedWords),
        sorts: { prominence: articles.prominence, publishAt },
      }),
      ofAuthor: rowsWhere((id) => eq(articles.authorId, id)),
      unmailed: rowsWhere((now) => sql`${articles.byMail} and ${articles.mailedAt} is null and ${publishAt} <= ${now}`),
    }),
  );
}
