import type { Article } from '@guildhall/application/contracts/news';
import { byId } from '@guildhall/application/kernel';
import { type Cell, type Maybe, type PageContext, teamCell } from '../kernel/index.ts';
import type { Services } from './access.ts';

export interface NamedArticle extends Article {
  readonly link: Cell;
  /** Whom it is for, when it came out, and how it stands. */
  readonly details: readonly Maybe<Cell>[];
}

export async function nameArticles(
  { teams }: Services,
  context: PageContext,
  articles: readonly Article[],
): Promise<NamedArticle[]> {
  const { t, actor } = context;
  const named = byId(await teams.seenBy(actor).getByIds(articles.flatMap(({ teamId }) => teamId ?? [])));
  return articles.map((article) => {
    const { id, title, teamId, publishAt, pinned, phase } = article;
    const team = named.get(teamId);
    return {
      ...article,
      link: { text: title, href: `/news/${id}` },
      details: [
        { text: context.day(publishAt), muted: true },
        team && teamCell(context, team),
        pinned && { text: t('article.pinnedBadge'), badge: 'primary' },
        phase !== 'current' && { text: t(`article.phase.${phase}`), badge: 'secondary' },
      ],
    };
  });
}
