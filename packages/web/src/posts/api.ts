import { appointment, newPost, postChanges, postQuery, teamPost } from '@guildhall/application/contracts/posts';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { PostsAccess, Services } from './access.ts';

export function postsApi({ audit, posts }: Services, access: PostsAccess): ApiRoute[] {
  return [
    api('GET /posts', {
      name: 'list',
      summary: 'List posts, those with the most pressing vacancy first',
      access: members,
      query: postQuery,
      response: pageSchema(teamPost),
      handle: ({ actor, query }) => posts.seenBy(actor).list(query),
    }),
    api('POST /teams/:id/posts', {
      name: 'create',
      summary: 'Add a post to a team',
      access: access.addTo,
      body: newPost,
      response: teamPost,
      status: 201,
      async handle({ actor, subject, body }) {
        access.allowCoordinating(actor, body.coordinates);
        return posts.create(actor.id, subject.id, body);
      },
    }),
    api('GET /posts/:id', {
      name: 'get',
      summary: 'Read a post',
      access: access.see,
      response: teamPost,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /posts/:id', {
      name: 'update',
      summary: 'Change a post',
      access: access.manage,
      body: postChanges,
      response: teamPost,
      async handle({ actor, subject, body }) {
        access.allowCoordinating(actor, body.coordinates, subject);
        return posts.update(actor.id, subject.id, body);
      },
    }),
    api('DELETE /posts/:id', {
      name: 'delete',
      summary: 'Delete a post for good',
      access: access.remove,
      handle: ({ actor, subject }) => posts.delete(actor.id, subject.id),
    }),
    api('POST /posts/:id/holders', {
      name: 'appoint',
      summary: 'Appoint someone to a post',
      access: access.manage,
      body: appointment,
      response: teamPost,
      handle: ({ actor, subject, body }) => posts.appoint(actor.id, subject.id, body),
    }),
    api('DELETE /posts/:id/holders/:personId', {
      name: 'release',
      summary: 'Release someone from a post, or stand down',
      access: access.release,
      response: teamPost,
      handle: ({ actor, subject, params }) => posts.release(actor.id, subject.id, params.personId.toLowerCase()),
    }),
    historyApi(audit, '/posts/:id', 'a post', access.manage),
  ];
}
