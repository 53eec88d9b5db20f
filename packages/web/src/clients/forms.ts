import { clientChanges, newClient } from '@guildhall/application/contracts/clients';
import { clientStatuses, clientTypes } from '@guildhall/domain/clients';
import {
  codeOptions,
  confirmation,
  deletion,
  type Fields,
  form,
  type PageRoute,
  type Reader,
  redirect,
  restoration,
} from '../kernel/index.ts';
import type { ClientsAccess, Services } from './access.ts';

const fields = (reader: Reader): Fields<typeof newClient> => ({
  name: { half: true },
  code: { half: true },
  type: { type: 'select', options: codeOptions(reader, 'client.type', clientTypes), half: true },
  status: { type: 'select', options: codeOptions(reader, 'client.status', clientStatuses), half: true },
  parentId: { picker: 'client', none: reader.t('form.none'), half: true },
  responsibleId: { picker: 'person', half: true },
  email: { type: 'email', half: true },
  taxNumber: { half: true },
  phone: { type: 'tel', half: true },
  mobile: { type: 'tel', half: true },
  address: { type: 'address' },
});

export function clientForms({ clients }: Services, access: ClientsAccess): PageRoute[] {
  return [
    form('/clients/new', {
      access: access.add,
      entity: 'client',
      schema: newClient,
      describe: (context) => ({
        title: context.t('client.new'),
        cancel: '/clients',
        fields: fields(context),
        values: { type: 'customer', status: 'new' },
      }),
      async submit({ actor, t }, _, input) {
        const { id, name } = await clients.create(actor.id, input);
        return redirect(`/clients/${id}`, t('client.added', { name }));
      },
    }),

    form('/clients/:id/edit', {
      access: access.change,
      entity: 'client',
      schema: clientChanges,
      describe: (context, client) => ({
        title: context.t('client.editNamed', { name: client.name }),
        cancel: `/clients/${client.id}`,
        fields: fields(context),
        values: client,
      }),
      async submit({ actor, back, t }, { id }, changes) {
        await clients.update(actor.id, id, changes);
        return redirect(back ?? `/clients/${id}`, t('form.saved'));
      },
    }),

    deletion('/clients/:id', {
      access: access.change,
      intro: 'client.deleteIntro',
      name: ({ name }) => name,
      remove: clients.delete,
      next: '/clients',
    }),

    restoration('/clients/:id', access.change, clients.restore),

    confirmation('/clients/:id/purge', {
      access: access.purge,
      describe: ({ t }, { id, name }) => ({
        title: t('client.purgeTitle', { name }),
        intro: t('client.purgeIntro'),
        submit: t('client.purge'),
        cancel: `/clients/${id}`,
      }),
      async submit({ actor, t }, { id, name }) {
        await clients.purge(actor.id, id);
        return redirect('/clients', t('client.purgedNotice', { name }));
      },
    }),
  ];
}
