import { enquiryQuery, newEnquiry } from '@guildhall/application/contracts/camps';
import { byId } from '@guildhall/application/kernel';
import { form, grid, type PageRoute, page, personCell, redirect } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';
import { managePath } from './cells.ts';

export function contactPages({ camps, people }: Services, access: CampsAccess): PageRoute[] {
  return [
    form('/camps/:id/contact', {
      access: access.listing,
      entity: 'campEnquiry',
      schema: newEnquiry,
      describe: ({ t }, { id, name }) => ({
        title: t('campEnquiry.title', { name }),
        intro: t('campEnquiry.intro'),
        submit: t('campEnquiry.send'),
        cancel: `/camps/${id}`,
        fields: { text: { type: 'textarea', rows: 6 }, showsAddress: { type: 'checkbox' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await camps.enquire(actor.id, id, input);
        return redirect(`/camps/${id}`, t('campEnquiry.sent'));
      },
    }),

    page('/camps/:id/messages', access.camp.manage, async (context, { id, name }) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: enquiryQuery,
        async load(query) {
          const { total, rows } = await camps.seenBy(actor).listEnquiries(id, query);
          const senders = byId(await people.getByIds(rows.map(({ senderId }) => senderId)));
          return { total, rows: rows.map((row) => ({ ...row, sender: senders.get(row.senderId) })) };
        },
        columns: [
          { label: t('campEnquiry.sender'), cell: ({ sender }) => personCell(context, sender) },
          { label: t('campEnquiry.field.text'), cell: ({ text }) => ({ text }) },
          {
            label: t('campEnquiry.replyTo'),
            cell: ({ replyTo }) =>
              replyTo ? { text: replyTo, href: `mailto:${replyTo}` } : { text: t('campEnquiry.withheld'), muted: true },
          },
          {
            label: t('campEnquiry.sentAt'),
            sort: 'sentAt',
            cell: ({ sentAt }) => ({ text: context.dateTime(sentAt), muted: true }),
          },
        ],
        empty: t('campEnquiry.empty'),
      });
      return { title: t('campEnquiry.plural'), parent: { text: name, href: managePath(id) }, main: [list] };
    }),
  ];
}
