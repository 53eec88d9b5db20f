import { campsPolicy } from '@guildhall/application/camps';
import { campChanges, newCamp, newLead, newName } from '@guildhall/application/contracts/camps';
import {
  confirmation,
  type Fields,
  form,
  members,
  orNotFound,
  type PageRoute,
  personCell,
  redirect,
} from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';
import { managePath } from './cells.ts';

const fields: Fields<typeof newCamp> = {
  name: {},
  description: { type: 'textarea' },
  website: {},
  contact: { type: 'textarea' },
};

export function campForms({ camps, people }: Services, access: CampsAccess): PageRoute[] {
  return [
    form('/camps/new', {
      access: members,
      entity: 'camp',
      schema: newCamp,
      describe: ({ t }) => ({ title: t('camp.new'), intro: t('camp.newIntro'), cancel: '/camps', fields }),
      submit: async ({ actor, t }, _, input) =>
        redirect(managePath((await camps.register(actor.id, actor.id, input)).id), t('camp.registeredNotice')),
    }),

    form('/camps/:id/edit', {
      access: access.camp.manage,
      entity: 'camp',
      schema: campChanges,
      describe: ({ t }, camp) => ({ title: t('camp.edit'), cancel: managePath(camp.id), fields, values: camp }),
      async submit({ actor, t }, { id }, changes) {
        await camps.update(actor.id, id, changes);
        return redirect(managePath(id), t('form.saved'));
      },
    }),

    form('/camps/:id/rename', {
      access: access.camp.oversee,
      entity: 'camp',
      schema: newName,
      describe: ({ t }, { id, name }) => ({
        title: t('camp.rename'),
        cancel: managePath(id),
        fields: { name: {} },
        values: { name },
      }),
      async submit({ actor, t }, { id }, input) {
        await camps.rename(actor.id, id, input);
        return redirect(managePath(id), t('form.saved'));
      },
    }),

    confirmation('/camps/:id/delete', {
      access: access.camp.oversee,
      describe: ({ t }, { id, name }) => ({
        title: t('form.deleteTitle', { name }),
        intro: t('camp.deleteIntro'),
        submit: t('form.delete'),
        cancel: managePath(id),
      }),
      async submit({ actor, t }, { id, name }) {
        await camps.delete(actor.id, id);
        return redirect('/camps/manage', t('form.deleted', { name }));
      },
    }),

    form('/camps/:id/leads/new', {
      access: access.camp.manage,
      entity: 'camp',
      schema: newLead,
      describe: ({ t }, { id }) => ({
        title: t('camp.addLead'),
        intro: t('camp.addLeadIntro'),
        submit: t('form.add'),
        cancel: managePath(id),
        fields: { personId: { picker: 'person' } },
      }),
      async submit({ actor, t }, { id }, input) {
        await camps.addLead(actor.id, id, input);
        return redirect(managePath(id), t('camp.leadAddedNotice'));
      },
    }),

    confirmation('/camps/:id/leads/:personId/remove', {
      access: access.camp.manage,
      async describe(context, { id, leadIds }) {
        const { t, params } = context;
        orNotFound(leadIds.includes(params.personId), 'lead', params.personId);
        const { text: name } = personCell(context, await people.find(params.personId));
        return {
          title: t('camp.removeLeadNamed', { name }),
          intro: t('camp.removeLeadIntro'),
          submit: t('camp.removeLead'),
          cancel: managePath(id),
        };
      },
      async submit({ actor, params, t }, { id }) {
        const camp = await camps.removeLead(actor.id, id, params.personId);
        return redirect(campsPolicy.manage(actor, camp) ? managePath(id) : '/camps', t('camp.leadRemovedNotice'));
      },
    }),
  ];
}
