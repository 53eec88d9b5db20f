import { suggestionQuery, twoPeople } from '@guildhall/application/contracts/duplicates';
import { action, form, grid, link, modal, type PageRoute, page, personCell, post, redirect } from '../kernel/index.ts';
import { mergers, pairAccess, type Services } from './access.ts';

export function duplicatePages(services: Services): PageRoute[] {
  const { duplicates } = services;
  return [
    page('/duplicates', mergers, async (context) => {
      const { t } = context;
      const list = await grid(context, {
        schema: suggestionQuery,
        load: (query) => duplicates.suggest(query),
        columns: [
          { label: t('duplicate.older'), sort: 'name', cell: ({ first }) => personCell(context, first) },
          { label: t('duplicate.newer'), cell: ({ second }) => personCell(context, second) },
          {
            label: t('duplicate.why'),
            sort: 'reason',
            cell: ({ reason }) => ({
              text: t(`duplicate.reason.${reason}`),
              badge: reason === 'name' ? 'secondary' : 'yellow',
            }),
          },
        ],
        actions: ({ first, second }) => [
          link(t('duplicate.compare'), `/duplicates/${first.id}/${second.id}`),
          post(t('duplicate.dismiss', { name: first.name }), `/duplicates/${first.id}/${second.id}/dismiss`, {
            icon: 'x',
            iconOnly: true,
          }),
        ],
        empty: t('duplicate.empty'),
      });
      return {
        title: t('duplicate.plural'),
        subtitle: t('duplicate.intro'),
        parent: { text: t('person.plural'), href: '/people' },
        actions: [modal(t('duplicate.choose'), '/duplicates/new', { icon: 'arrows-join' })],
        main: [list],
      };
    }),

    form('/duplicates/new', {
      access: mergers,
      entity: 'duplicate',
      schema: twoPeople,
      describe: ({ t }) => ({
        title: t('duplicate.choose'),
        submit: t('duplicate.compare'),
        cancel: '/duplicates',
        fields: { survivorId: { picker: 'person' }, duplicateId: { picker: 'person' } },
      }),
      async submit(_context, _, pair) {
        await duplicates.preview(pair);
        return redirect(`/duplicates/${pair.survivorId}/${pair.duplicateId}`);
      },
    }),

    action('/duplicates/:id/:personId/dismiss', pairAccess(services), async ({ actor, t }, pair) => {
      await duplicates.dismiss(actor.id, pair);
      return t('duplicate.dismissed');
    }),
  ];
}
