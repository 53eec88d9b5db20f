import type { WebModule } from '../kernel/index.ts';
import { postsAccess, type Services } from './access.ts';
import { postsApi } from './api.ts';
import { postForms } from './forms.ts';
import { postPages } from './pages.ts';
import { postPanels } from './panels.ts';

export function postsModule(services: Services): WebModule {
  const access = postsAccess(services);
  return {
    menu: [{ group: 'people', order: 30, label: 'teamPost.roster', icon: 'armchair', href: '/posts' }],
    pages: [...postPages(services, access), ...postForms(services, access)],
    panels: postPanels(services),
    api: postsApi(services, access),
    subjects: {
      teamPost: {
        names: async (actor, ids) =>
          (await services.posts.seenBy(actor).getByIds(ids)).map(({ id, title }) => ({
            id,
            text: title,
            href: `/posts/${id}`,
          })),
        formats: { holderIds: ({ number }, ids: readonly string[]) => number(ids.length) },
      },
    },
  };
}
