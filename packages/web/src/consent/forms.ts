import { newDocument, newEdition } from '@guildhall/application/contracts/consent';
import { action, confirmation, type Fields, form, type PageRoute, redirect, teamOptions } from '../kernel/index.ts';
import type { ConsentAccess, Services } from './access.ts';

const editionFields: Fields<typeof newEdition> = {
  text: { type: 'textarea' },
  graceDays: { type: 'integer', half: true },
};
const graceDays: number = newEdition.shape.graceDays.parse(undefined);

export function consentForms({ consent, teams }: Services, access: ConsentAccess): PageRoute[] {
  return [
    form('/documents/new', {
      access: access.manage,
      entity: 'document',
      schema: newDocument,
      describe: async (context) => ({
        title: context.t('document.new'),
        submit: context.t('document.publishButton'),
        cancel: '/documents',
        fields: {
          title: {},
          ...editionFields,
          teamId: {
            type: 'select',
            options: teamOptions(context, await teams.seenBy(context.actor).all(context.language)),
            half: true,
          },
        },
        values: { graceDays },
      }),
      submit: async ({ actor, t }, _, input) =>
        redirect(`/documents/${(await consent.create(actor.id, input)).id}`, t('document.publishedNotice')),
    }),

    form('/documents/:id/publish', {
      access: access.change,
      entity: 'document',
      schema: newEdition,
      describe: ({ t }, { id, text }) => ({
        title: t('document.publish'),
        intro: t('document.publishIntro'),
        submit: t('document.publishButton'),
        cancel: `/documents/${id}`,
        fields: editionFields,
        values: { text, graceDays },
      }),
      async submit({ actor, t }, { id }, input) {
        await consent.publish(actor.id, id, input);
        return redirect(`/documents/${id}`, t('document.publishedNotice'));
      },
    }),

    confirmation('/documents/:id/retire', {
      access: access.change,
      describe: ({ t }, { id, title }) => ({
        title: t('document.retireTitle', { title }),
        intro: t('document.retireIntro'),
        submit: t('document.retire'),
        cancel: `/documents/${id}`,
      }),
      async submit({ actor, t }, { id }) {
        await consent.retire(actor.id, id);
        return redirect('/documents', t('document.retiredNotice'));
      },
    }),

    action('/documents/:id/sign', access.see, async ({ actor, query, t }, { id }) => {
      await consent.sign(actor.id, id, { edition: Number(query.edition) });
      return redirect('/', t('document.signedNotice'));
    }),
  ];
}
