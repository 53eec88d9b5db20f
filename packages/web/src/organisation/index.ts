import {
  type OrganisationService,
  organisationChanges,
  organisation as organisationSchema,
} from '@guildhall/application/contracts/organisation';
import { organisationPolicy } from '@guildhall/application/organisation';
import {
  api,
  currencyOptions,
  form,
  members,
  redirect,
  timeZoneOptions,
  type WebModule,
  when,
} from '../kernel/index.ts';

export function organisationModule({ organisation }: { readonly organisation: OrganisationService }): WebModule {
  const admins = when(organisationPolicy.change);
  return {
    menu: [
      {
        group: 'manage',
        order: 0,
        label: 'organisation.kind',
        icon: 'settings',
        href: '/settings',
        visible: organisationPolicy.change,
      },
    ],
    subjects: {
      organisation: { names: async () => [{ id: 'organisation', text: (await organisation.get()).name }] },
    },
    pages: [
      form('/settings', {
        access: admins,
        entity: 'organisation',
        schema: organisationChanges,
        async describe(context) {
          const values = await organisation.get();
          return {
            title: context.t('organisation.title'),
            values,
            fields: {
              name: {},
              timeZone: { type: 'select', options: timeZoneOptions(values.timeZone), half: true },
              currency: { type: 'select', options: currencyOptions(context), half: true },
              signUpOpen: { type: 'checkbox' },
            },
          };
        },
        async submit({ actor, t }, _, changes) {
          await organisation.update(actor.id, changes);
          return redirect('/settings', t('organisation.saved'));
        },
      }),
    ],
    api: [
      api('GET /organisation', {
        name: 'get',
        summary: "Read the organisation's settings",
        access: members,
        response: organisationSchema,
        handle: () => organisation.get(),
      }),
      api('PATCH /organisation', {
        name: 'update',
        summary: "Change the organisation's settings",
        access: admins,
        body: organisationChanges,
        response: organisationSchema,
        handle: ({ actor, body }) => organisation.update(actor.id, body),
      }),
    ],
  };
}
