import { sql } from 'drizzle-orm';
import { boolean, index, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('news');

export const articles = schema.table(
  'articles',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id'),
    authorId: uuid('author_id'),
    title: text('title').notNull(),
    body: text('body').notNull(),
    pinned: boolean('pinned').notNull(),
    publishAt: instant('publish_at').notNull(),
    expireAt: instant('expire_at'),
    byMail: boolean('by_mail').notNull(),
    mailedAt: instant('mailed_at'),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(sql`kernel.fold(title || ' ' || body)`),
    /** Its date, or a thousand years later while it is pinned. */
    prominence: instant('prominence').generatedAlwaysAs(
      sql`(publish_at at time zone 'UTC' + case when pinned then interval '1000 years' else interval '0' end) at time zone 'UTC'`,
    ),
  },
  (table) => [
    index('articles_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
    index('articles_by_prominence').on(table.prominence, table.id),
    index('articles_by_date').on(table.publishAt, table.id),
    index('articles_by_team').on(table.teamId),
    index('articles_by_author').on(table.authorId),
    index('articles_unmailed').on(table.publishAt).where(sql`${table.byMail} and ${table.mailedAt} is null`),
  ],
);
