import type { WebModule } from '../kernel/index.ts';
import { newsAccess, type Services } from './access.ts';
import { newsApi } from './api.ts';
import { newsForms } from './forms.ts';
import { newsPages } from './pages.ts';
import { newsPanels } from './panels.ts';

export function newsModule(services: Services): WebModule {
  const access = newsAccess(services);
  return {
    menu: [{ group: 'home', order: 10, label: 'article.plural', icon: 'news', href: '/news' }],
    finders: [
      {
        order: 50,
        label: 'article.plural',
        list: '/news',
        find: async ({ actor }, search, limit) =>
          (await services.news.seenBy(actor).list({ search, limit, countUpTo: 1 })).rows.map(({ id, title }) => ({
            title: { text: title, href: `/news/${id}` },
          })),
      },
    ],
    pages: [...newsPages(services, access), ...newsForms(services, access)],
    panels: newsPanels(services),
    api: newsApi(services, access),
    subjects: {
      article: {
        names: async (actor, ids) =>
          (await services.news.seenBy(actor).getByIds(ids)).map(({ id, title }) => ({
            id,
            text: title,
            href: `/news/${id}`,
          })),
      },
    },
  };
}
