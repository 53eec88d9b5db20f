import { appointment, newPost, postChanges } from '@guildhall/application/contracts/posts';
import { postsPolicy } from '@guildhall/application/posts';
import {
  confirmation,
  deletion,
  type Fields,
  form,
  type PageContext,
  type PageRoute,
  personCell,
  redirect,
} from '../kernel/index.ts';
import type { PostsAccess, Services } from './access.ts';

const fields = ({ actor }: PageContext): Fields<typeof newPost> => ({
  title: {},
  description: { type: 'textarea' },
  critical: { type: 'integer', half: true },
  important: { type: 'integer', half: true },
  optional: { type: 'integer', half: true },
  coordinates: postsPolicy.chooseCoordinating(actor) && { type: 'checkbox' },
});

export function postForms({ people, posts }: Services, access: PostsAccess): PageRoute[] {
  return [
    form('/teams/:id/posts/new', {
      access: access.addTo,
      entity: 'teamPost',
      schema: newPost,
      describe: (context, team) => ({
        title: context.t('teamPost.new'),
        intro: context.t('teamPost.slotsIntro'),
        cancel: `/teams/${team.id}`,
        fields: fields(context),
        values: { critical: 0, important: 1, optional: 0 },
      }),
      submit: async ({ actor, t }, team, input) =>
        redirect(`/posts/${(await posts.create(actor.id, team.id, input)).id}`, t('form.saved')),
    }),

    form('/posts/:id/edit', {
      access: access.manage,
      entity: 'teamPost',
      schema: postChanges,
      describe: (context, post) => ({
        title: context.t('teamPost.edit'),
        intro: context.t('teamPost.slotsIntro'),
        cancel: `/posts/${post.id}`,
        fields: fields(context),
        values: post,
      }),
      async submit({ actor, t }, { id }, changes) {
        await posts.update(actor.id, id, changes);
        return redirect(`/posts/${id}`, t('form.saved'));
      },
    }),

    form('/posts/:id/appoint', {
      access: access.manage,
      entity: 'teamPost',
      schema: appointment,
      describe: ({ t }, { id, title }) => ({
        title: t('teamPost.appointTitle', { title }),
        submit: t('teamPost.appoint'),
        cancel: `/posts/${id}`,
        fields: { personId: { picker: 'person' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await posts.appoint(actor.id, id, input);
        return redirect(`/posts/${id}`, t('teamPost.appointedNotice'));
      },
    }),

    confirmation('/posts/:id/holders/:personId/release', {
      access: access.release,
      async describe(context, { id, title, coordinates, holderIds }) {
        const [holder] = await people.getByIds(holderIds.filter((each) => each === context.params.personId));
        return {
          title: context.t('teamPost.releaseTitle', { name: personCell(context, holder).text, title }),
          intro: context.t(coordinates ? 'teamPost.releaseCoordinator' : 'teamPost.releaseIntro'),
          submit: context.t('teamPost.release'),
          cancel: `/posts/${id}`,
        };
      },
      async submit({ actor, params, t }, { id }) {
        await posts.release(actor.id, id, params.personId);
        return redirect(`/posts/${id}`, t('teamPost.releasedNotice'));
      },
    }),

    deletion('/posts/:id', {
      access: access.remove,
      intro: 'teamPost.deleteIntro',
      name: ({ title }) => title,
      remove: posts.delete,
      next: ({ teamId }) => `/teams/${teamId}`,
    }),
  ];
}
