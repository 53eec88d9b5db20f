import {
  type CustomField,
  fieldAudiences,
  fieldChanges,
  fieldTypes,
  newField,
} from '@guildhall/application/contracts/register';
import {
  action,
  codeOptions,
  type Fields,
  form,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  type Reader,
  redirect,
  restoration,
} from '../kernel/index.ts';
import type { RegisterAccess, Services } from './access.ts';

const looks = (reader: Reader): Fields<typeof newField> => ({
  name: {},
  type: { type: 'select', half: true, options: codeOptions(reader, 'field.type', fieldTypes) },
  audience: { type: 'select', half: true, options: codeOptions(reader, 'field.audience', fieldAudiences) },
  choices: { type: 'list' },
  memberEditable: { type: 'checkbox' },
  required: { type: 'checkbox' },
  searchable: { type: 'checkbox' },
  listed: { type: 'checkbox' },
});

function itemOf({ t }: PageContext, { id, name, type, audience, required, deletedAt }: CustomField) {
  return {
    title: { text: name },
    details: [
      deletedAt !== null && ({ text: t('field.retired'), badge: 'secondary' } as const),
      { text: t(`field.type.${type}`) },
      { text: t(`field.audience.${audience}`), muted: true },
      required && { text: t('field.field.required'), muted: true },
    ],
    actions:
      deletedAt === null
        ? [
            modal(t('field.edit', { name }), `/fields/${id}/edit`, { icon: 'pencil', iconOnly: true }),
            post(t('field.retire', { name }), `/fields/${id}/retire`, { icon: 'archive', iconOnly: true }),
          ]
        : [post(t('form.restore'), `/fields/${id}/restore`, { icon: 'restore' })],
  };
}

export function fieldPages({ register }: Services, access: RegisterAccess): PageRoute[] {
  return [
    page('/fields', access.defineFields, async (context) => {
      const { t, actor } = context;
      const items = (await register.seenBy(actor).fields()).map((field) => itemOf(context, field));
      return {
        title: t('field.plural'),
        subtitle: t('field.intro'),
        parent: { text: t('person.plural'), href: '/people' },
        actions: [modal(t('field.new'), '/fields/new', { icon: 'plus', tone: 'primary' })],
        main: [listCard({ title: t('field.yours'), items, empty: t('field.empty') })],
      };
    }),

    form('/fields/new', {
      access: access.defineFields,
      entity: 'field',
      schema: newField,
      describe: (context) => ({
        title: context.t('field.new'),
        cancel: '/fields',
        fields: looks(context),
        values: { type: 'text', audience: 'board' },
      }),
      async submit({ actor, t }, _, input) {
        await register.createField(actor.id, input);
        return redirect('/fields', t('form.saved'));
      },
    }),

    form('/fields/:id/edit', {
      access: access.field,
      entity: 'field',
      schema: fieldChanges,
      describe: (context, values) => ({
        title: context.t('field.edit', { name: values.name }),
        cancel: '/fields',
        fields: looks(context),
        values,
      }),
      async submit({ actor, t }, { id }, changes) {
        await register.updateField(actor.id, id, changes);
        return redirect('/fields', t('form.saved'));
      },
    }),

    action('/fields/:id/retire', access.field, async ({ actor, t }, { id }) =>
      t('field.retiredNotice', { name: (await register.retireField(actor.id, id)).name }),
    ),
    restoration('/fields/:id', access.field, register.restoreField),
  ];
}
