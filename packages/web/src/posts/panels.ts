import { postsPolicy } from '@guildhall/application/posts';
import { listCard, modal, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { namePosts, vacancyBadges } from './cells.ts';

const limit = 20;

export function postPanels(services: Services): Panel[] {
  const { posts } = services;
  return [
    {
      slot: 'teamMain',
      order: 20,
      async load(context, teamId) {
        const { t, actor } = context;
        const { total, rows } = await namePosts(services, context, await posts.seenBy(actor).list({ teamId, limit }));
        const add =
          postsPolicy.manage(actor, teamId) && modal(t('teamPost.new'), `/teams/${teamId}/posts/new`, { icon: 'plus' });
        if (total === 0 && !add) return undefined;
        return listCard({
          title: t('teamPost.plural'),
          empty: t('teamPost.noneInTeam'),
          actions: [add],
          more: total > rows.length && { text: t('grid.seeAll', { total }), href: `/posts?vacancy=&teamId=${teamId}` },
          items: rows.map((post) => ({
            title: post.link,
            details: [...post.holders, ...vacancyBadges(context, post)],
          })),
        });
      },
    },
    {
      slot: 'personAside',
      order: 12,
      async load(context, holderId) {
        const { rows } = await namePosts(
          services,
          context,
          await posts.seenBy(context.actor).list({ holderId, limit }),
        );
        const items = rows.map(({ link, team }) => ({ title: link, details: [team] }));
        return items.length > 0 ? listCard({ title: context.t('teamPost.plural'), items, empty: '' }) : undefined;
      },
    },
  ];
}
