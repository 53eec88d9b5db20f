import { article, articleQuery } from '@guildhall/application/contracts/news';
import { newsPolicy } from '@guildhall/application/news';
import {
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  link,
  members,
  modal,
  type PageRoute,
  page,
  personCell,
  prose,
  proseCard,
} from '../kernel/index.ts';
import type { NewsAccess, Services } from './access.ts';
import { nameArticles } from './cells.ts';

export function newsPages(services: Services, access: NewsAccess): PageRoute[] {
  const { news, people } = services;
  return [
    page('/news', members, async (context) => {
      const { t, actor } = context;
      const writes = newsPolicy.editAny(actor);
      const phases = article.shape.phase.options.filter((phase) => writes || phase !== 'scheduled');
      const list = await grid(context, {
        schema: articleQuery,
        defaults: { phase: 'current' },
        filters: { phase: { ...choiceFilter(context, 'article', 'phase', phases), any: undefined }, teamId: false },
        async load(query) {
          const { total, rows } = await news.seenBy(actor).list(query);
          return { total, rows: await nameArticles(services, context, rows) };
        },
        columns: [
          { label: t('article.field.title'), cell: ({ link }) => link },
          { label: t('audit.when'), sort: 'publishAt', cell: ({ details }) => details },
        ],
        empty: t('article.empty'),
      });
      const actions = [writes && link(t('article.new'), '/news/new', { icon: 'plus', tone: 'primary' })];
      return { title: t('article.plural'), actions, main: [list] };
    }),

    page('/news/:id', access.see, async (context, found) => {
      const { t, actor, dateTime } = context;
      const { id, title, body, teamId, authorId, publishAt, expireAt, mailedAt } = found;
      const edits = newsPolicy.edit(actor, teamId);
      const facts = factsOf(context, 'article', {
        authorId: authorId !== null && personCell(context, await people.find(authorId)),
        publishAt: { text: dateTime(publishAt) },
        expireAt: edits && expireAt !== null && { text: dateTime(expireAt) },
        mailedAt: edits && mailedAt !== null && { text: dateTime(mailedAt) },
      });
      return {
        title,
        parent: { text: t('article.plural'), href: '/news' },
        badges: (await nameArticles(services, context, [found]))[0]?.details.slice(1),
        actions: [
          edits && link(t('form.edit'), `/news/${id}/edit`, { icon: 'pencil' }),
          edits && modal(t('form.delete'), `/news/${id}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [proseCard({ prose: (await prose({ source: body })).view })],
        aside: [factsCard({ facts }), ...(edits ? await context.panels('history', id) : [])],
      };
    }),
  ];
}
