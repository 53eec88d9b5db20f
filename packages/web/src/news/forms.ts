import { articleChanges, newArticle } from '@guildhall/application/contracts/news';
import { newsPolicy } from '@guildhall/application/news';
import { deletion, type Fields, form, type PageRoute, redirect, teamOptions } from '../kernel/index.ts';
import type { NewsAccess, Services } from './access.ts';

const fields: Fields<typeof articleChanges> = {
  title: {},
  body: { type: 'textarea', rows: 10 },
  publishAt: { type: 'datetime', half: true, optional: true },
  expireAt: { type: 'datetime', half: true },
  pinned: { type: 'checkbox' },
  byMail: { type: 'checkbox' },
};

export function newsForms({ news, teams }: Services, access: NewsAccess): PageRoute[] {
  return [
    form('/news/new', {
      access: access.write,
      entity: 'article',
      schema: newArticle,
      async describe(context) {
        const { t, actor, language, query } = context;
        const edited = (await teams.seenBy(actor).all(language)).filter(({ id }) => newsPolicy.edit(actor, id));
        return {
          title: t('article.new'),
          submit: t('article.publish'),
          cancel: '/news',
          fields: { teamId: { type: 'select', options: teamOptions(context, edited) }, ...fields },
          values: { teamId: query.teamId ?? (newsPolicy.edit(actor, null) ? null : edited[0]?.id) },
        };
      },
      async submit({ actor, t }, _, input) {
        access.allowWriting(actor, input.teamId);
        return redirect(`/news/${(await news.create(actor.id, input)).id}`, t('form.saved'));
      },
    }),

    form('/news/:id/edit', {
      access: access.edit,
      entity: 'article',
      schema: articleChanges,
      describe: ({ t }, article) => ({
        title: t('article.edit'),
        cancel: `/news/${article.id}`,
        fields: { ...fields, byMail: article.mailedAt === null && fields.byMail },
        values: article,
      }),
      async submit({ actor, t }, { id }, changes) {
        await news.update(actor.id, id, changes);
        return redirect(`/news/${id}`, t('form.saved'));
      },
    }),

    deletion('/news/:id', {
      access: access.edit,
      intro: 'article.deleteIntro',
      name: ({ title }) => title,
      remove: news.delete,
      next: '/news',
    }),
  ];
}
