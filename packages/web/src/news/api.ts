import { article, articleChanges, articleQuery, newArticle } from '@guildhall/application/contracts/news';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { NewsAccess, Services } from './access.ts';

export function newsApi({ audit, news }: Services, access: NewsAccess): ApiRoute[] {
  return [
    api('GET /news', {
      name: 'list',
      summary: 'List news: the pinned, and then the newest',
      access: members,
      query: articleQuery,
      response: pageSchema(article),
      handle: ({ actor, query }) => news.seenBy(actor).list(query),
    }),
    api('POST /news', {
      name: 'create',
      summary: 'Write news, for everyone or for one team',
      access: access.write,
      body: newArticle,
      response: article,
      status: 201,
      async handle({ actor, body }) {
        access.allowWriting(actor, body.teamId);
        return news.create(actor.id, body);
      },
    }),
    api('GET /news/:id', {
      name: 'get',
      summary: 'Read a piece of news',
      access: access.see,
      response: article,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /news/:id', {
      name: 'update',
      summary: 'Change a piece of news',
      access: access.edit,
      body: articleChanges,
      response: article,
      handle: ({ actor, subject, body }) => news.update(actor.id, subject.id, body),
    }),
    api('DELETE /news/:id', {
      name: 'delete',
      summary: 'Delete a piece of news for good',
      access: access.edit,
      handle: ({ actor, subject }) => news.delete(actor.id, subject.id),
    }),
    historyApi(audit, '/news/:id', 'a piece of news', access.edit),
  ];
}
