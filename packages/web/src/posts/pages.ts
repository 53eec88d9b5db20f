import { postQuery } from '@guildhall/application/contracts/posts';
import { postsPolicy } from '@guildhall/application/posts';
import { priorities, slotCount } from '@guildhall/domain/posts';
import {
  choiceFilter,
  factsCard,
  grid,
  listCard,
  members,
  modal,
  type PageRoute,
  page,
  teamCell,
  teamOptions,
} from '../kernel/index.ts';
import type { PostsAccess, Services } from './access.ts';
import { namePosts, vacancyBadges } from './cells.ts';

export function postPages(services: Services, access: PostsAccess): PageRoute[] {
  const { posts, teams } = services;
  return [
    page('/posts', members, async (context) => {
      const { t, actor, language } = context;
      const options = teamOptions(context, await teams.seenBy(actor).all(language));
      const roster = await grid(context, {
        schema: postQuery,
        defaults: { vacancy: 'optional' },
        filters: {
          vacancy: choiceFilter(context, 'teamPost', 'vacancy', priorities),
          teamId: { label: t('teamPost.field.teamId'), any: t('grid.all'), options },
          holderId: false,
        },
        load: async (query) => namePosts(services, context, await posts.seenBy(actor).list(query)),
        columns: [
          { label: t('teamPost.field.title'), sort: 'title', cell: ({ link }) => link },
          { label: t('teamPost.field.teamId'), cell: ({ team }) => team },
          { label: t('teamPost.field.vacancy'), sort: 'urgency', cell: (post) => vacancyBadges(context, post) },
          { label: t('teamPost.field.holderIds'), minor: true, cell: ({ holders }) => holders },
        ],
        empty: t('teamPost.empty'),
      });
      return { title: t('teamPost.roster'), subtitle: t('teamPost.rosterIntro'), main: [roster] };
    }),

    page('/posts/:id', access.see, async (context, post) => {
      const { t, actor } = context;
      const { id, teamId, title, description, holderIds, coordinates } = post;
      const manages = postsPolicy.manage(actor, teamId);
      const [named] = (await namePosts(services, context, { total: 1, rows: [post] })).rows;
      const holders = listCard({
        title: t('teamPost.field.holderIds'),
        empty: t('teamPost.noHolders'),
        actions: [
          manages &&
            holderIds.length < slotCount(post) &&
            modal(t('teamPost.appoint'), `/posts/${id}/appoint`, { icon: 'user-plus' }),
        ],
        items: (named?.holders ?? []).map((holder, index) => ({
          title: holder,
          actions: [
            postsPolicy.release(actor, post, holderIds[index] ?? '') &&
              modal(t('teamPost.release'), `/posts/${id}/holders/${holderIds[index]}/release`),
          ],
        })),
      });
      const facts = priorities.map(
        (priority) =>
          [t(`teamPost.field.${priority}`), post[priority] > 0 && { text: context.number(post[priority]) }] as const,
      );
      return {
        title,
        parent: { text: teamCell(context, await teams.seenBy(actor).get(teamId)).text, href: `/teams/${teamId}` },
        badges: [
          coordinates && { text: t('teamPost.coordinatesBadge'), badge: 'primary' },
          ...vacancyBadges(context, post),
        ],
        actions: [
          manages && modal(t('form.edit'), `/posts/${id}/edit`, { icon: 'pencil' }),
          postsPolicy.delete(actor, post) &&
            modal(t('form.delete'), `/posts/${id}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [factsCard({ text: description, facts }), holders],
        aside: manages ? await context.panels('history', id) : [],
      };
    }),
  ];
}
