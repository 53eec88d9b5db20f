import {
  hasAddress,
  household,
  type newPerson,
  type Person,
  personChanges,
  staffEntry,
  suspension,
} from '@guildhall/application/contracts/people';
import { languages as siteLanguages } from '@guildhall/application/kernel';
import {
  action,
  deletion,
  type Fields,
  form,
  type PageRoute,
  type Reader,
  redirect,
  restoration,
  sortedOptions,
} from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';

/** Those that the form offers. The API takes any language, and the form keeps what it finds. */
const commonLanguages: readonly string[] =
  'ar bn ca de el en es fa fr hi it ja ko ku nl pl pt ro ru sv sw tr uk zh'.split(' ');

function profileFields(reader: Reader, spoken: readonly string[] = []): Fields<typeof newPerson> {
  const languages = [...new Set([...commonLanguages, ...spoken])].map((value) => ({
    value,
    label: reader.nameOf('language', value),
  }));
  return {
    name: {},
    email: { type: 'email', half: true },
    phone: { type: 'tel', half: true },
    city: { half: true },
    birthday: { type: 'monthDay', half: true },
    bio: { type: 'textarea' },
    language: {
      type: 'select',
      options: siteLanguages.map((value) => ({ value, label: reader.nameOf('language', value) })),
    },
    languages: { type: 'checkboxes', options: sortedOptions(reader, languages) },
  };
}

export function peopleForms({ people }: Services, access: PeopleAccess): PageRoute[] {
  return [
    form('/people/new', {
      access: access.manage,
      entity: 'person',
      schema: staffEntry,
      describe: (context) => ({
        title: context.t('person.new'),
        cancel: '/people',
        fields: {
          ...profileFields(context),
          email: { type: 'email', half: true, hint: context.t('person.noEmailHint') },
          householdEmail: false,
        },
        values: { language: context.language },
      }),
      async submit({ actor, t }, _, input) {
        const [{ id, name }] = (await people.enrol(actor.id, [input])) as [Person];
        return redirect(`/people/${id}`, t('person.added', { name }));
      },
    }),

    form('/people/:id/edit', {
      access: access.edit,
      entity: 'person',
      schema: personChanges,
      async describe(context, target) {
        const values = await access.show(context.actor, target.id);
        const setsAddress = await access.setsAddress(context.actor, target);
        const fields = {
          ...profileFields(context, values.languages),
          email:
            setsAddress && ({ type: 'email', half: true, optional: !hasAddress(await people.get(target.id)) } as const),
        };
        return { title: context.t('person.edit'), cancel: `/people/${target.id}`, fields, values };
      },
      async submit({ actor, back, t }, target, changes) {
        await access.update(actor, target, changes);
        return redirect(back ?? `/people/${target.id}`, t('form.saved'));
      },
    }),

    form('/people/:id/household', {
      access: access.moderate,
      entity: 'person',
      schema: household,
      describe: async ({ actor, t }, { id }) => ({
        title: t('person.household'),
        cancel: `/people/${id}`,
        fields: { householdEmail: { type: 'email' } },
        values: await access.show(actor, id),
      }),
      async submit({ actor, t }, { id }, { householdEmail }) {
        await people.setHousehold(actor.id, id, householdEmail);
        return redirect(`/people/${id}`, t('form.saved'));
      },
    }),

    form('/people/:id/suspend', {
      access: access.moderate,
      entity: 'person',
      schema: suspension,
      describe: ({ t }, { id, name }) => ({
        title: t('person.suspendTitle', { name }),
        intro: t('person.suspendIntro'),
        submit: t('person.suspend'),
        danger: true,
        cancel: `/people/${id}`,
        fields: { reason: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id, name }, input) {
        await people.suspend(actor.id, id, input);
        return redirect(`/people/${id}`, t('person.suspendedNotice', { name }));
      },
    }),

    action('/people/:id/reinstate', access.moderate, async ({ actor, t }, { id }) =>
      t('person.reinstatedNotice', { name: (await people.reinstate(actor.id, id)).name }),
    ),

    deletion('/people/:id', {
      access: access.moderate,
      intro: 'person.deleteIntro',
      name: ({ name }) => name,
      remove: people.delete,
      next: '/people',
    }),

    restoration('/people/:id', access.moderate, people.restore),
  ];
}
