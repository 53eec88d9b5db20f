import {
  addressChoice,
  addressesOf,
  audienceChoice,
  newPicture,
  pictureBytes,
  staffViewQuery,
} from '@guildhall/application/contracts/people';
import { byId } from '@guildhall/application/kernel';
import { z } from 'zod';
import {
  codeOptions,
  form,
  grid,
  listCard,
  modal,
  type PageRoute,
  type Panel,
  page,
  personCell,
  redirect,
  signedIn,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';

const contactFields = audienceChoice.keyof().options;

const pictureChange = z.strictObject({
  picture: newPicture.shape.picture.optional(),
  removePicture: z.boolean().optional(),
});

/** What people decide about their own details: who sees them, which addresses are theirs, and their picture. */
export function ownDetailPages({ people }: Services, access: PeopleAccess): PageRoute[] {
  return [
    form('/me/audiences', {
      access: signedIn,
      entity: 'person',
      schema: audienceChoice,
      async describe(context) {
        const options = codeOptions(context, 'person.audience', audienceChoice.shape.email.options);
        const select = { type: 'select', options, half: true } as const;
        return {
          title: context.t('person.audiences'),
          intro: context.t('person.audiencesIntro'),
          cancel: '/privacy',
          fields: { email: select, phone: select, city: select, birthday: select },
          values: (await people.get(context.actor.id)).audiences,
        };
      },
      async submit({ actor, t }, _, choice) {
        await people.setAudiences(actor.id, actor.id, choice);
        return redirect('/privacy', t('form.saved'));
      },
    }),

    form('/me/addresses', {
      access: signedIn,
      entity: 'mailbox',
      schema: addressChoice,
      async describe({ actor, t }) {
        const person = await people.get(actor.id);
        const keep = addressesOf(person);
        const options = keep.map((value) => ({ value, label: value }));
        return {
          title: t('mailbox.plural'),
          cancel: '/account',
          fields: {
            email: { type: 'select', options },
            notificationEmail: { type: 'select', options },
            keep: { type: 'checkboxes', options },
          },
          values: { email: keep[0], notificationEmail: person.notificationEmail ?? keep[0], keep },
        };
      },
      async submit({ actor, t }, _, choice) {
        await people.arrangeAddresses(actor.id, actor.id, choice);
        return redirect('/account', t('form.saved'));
      },
    }),

    form('/people/:id/picture', {
      access: access.edit,
      entity: 'person',
      schema: pictureChange,
      uploadBytes: pictureBytes,
      async describe({ t }, { id }) {
        const hasPicture = (await people.get(id)).pictureId !== null;
        return {
          title: t('person.field.picture'),
          cancel: `/people/${id}`,
          fields: {
            picture: { type: 'file', accept: 'image/jpeg,image/png,image/webp,image/gif', optional: hasPicture },
            removePicture: hasPicture && { type: 'checkbox' },
          },
        };
      },
      async submit({ actor, t }, { id }, { picture, removePicture }) {
        if (picture) await people.setPicture(actor.id, id, { picture });
        else if (removePicture) await people.removePicture(actor.id, id);
        return redirect(`/people/${id}`, t('form.saved'));
      },
    }),

    page('/me/staff-views', signedIn, async (context) => {
      const { t, actor } = context;
      const views = await grid(context, {
        schema: staffViewQuery,
        async load(query) {
          const { total, rows } = await people.staffViews(actor.id, query);
          const viewers = byId(await people.getByIds(rows.map(({ viewerId }) => viewerId)));
          return {
            total,
            rows: rows.map(({ viewerId, at }) => ({ at, viewer: personCell(context, viewers.get(viewerId)) })),
          };
        },
        columns: [
          { label: t('audit.actor'), cell: ({ viewer }) => viewer },
          { label: t('audit.when'), sort: 'at', cell: ({ at }) => ({ text: context.dateTime(at), muted: true }) },
        ],
        empty: t('person.noStaffViews'),
      });
      return {
        title: t('person.staffViews'),
        subtitle: t('person.staffViewsIntro'),
        parent: { text: t('privacy.title'), href: '/privacy' },
        main: [views],
      };
    }),
  ];
}

export function ownDetailPanels({ people }: Services): Panel[] {
  return [
    {
      slot: 'privacy',
      order: 10,
      async load({ t }, id) {
        const { audiences } = await people.get(id);
        return listCard({
          title: t('person.audiences'),
          empty: '',
          actions: [modal(t('form.edit'), '/me/audiences', { icon: 'pencil' })],
          items: contactFields.map((name) => ({
            title: { text: t(`person.field.${name}`) },
            details: [{ text: t(`person.audience.${audiences[name]}`), muted: true }],
          })),
          more: { text: t('person.staffViews'), href: '/me/staff-views' },
        });
      },
    },
    {
      slot: 'account',
      order: 10,
      async load({ t }, id) {
        const person = await people.get(id);
        const own = addressesOf(person);
        return listCard({
          title: t('mailbox.plural'),
          empty: '',
          actions: [
            own.length > 1 && modal(t('form.edit'), '/me/addresses'),
            modal(t('form.add'), '/addresses/new', { icon: 'plus' }),
          ],
          items: own.map((text, index) => ({
            title: { text },
            details: [
              index === 0 && { text: t('mailbox.field.email'), badge: 'primary' },
              text === (person.notificationEmail ?? own[0]) && {
                text: t('mailbox.field.notificationEmail'),
                badge: 'green',
              },
            ],
          })),
        });
      },
    },
  ];
}
