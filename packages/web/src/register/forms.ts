import {
  type CustomField,
  contact,
  contactAudiences,
  type EntryChanges,
  entryChanges,
  newNote,
} from '@guildhall/application/contracts/register';
import { registerPolicy } from '@guildhall/application/register';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { action, codeOptions, confirmation, form, type PageRoute, redirect, textOf } from '../kernel/index.ts';
import type { RegisterAccess, Services } from './access.ts';
import { fromControl, lookOf, toControl } from './controls.ts';

const { contacts: _contacts, values: _values, tags, ...particulars } = entryChanges.shape;

/** Its further fields are the organisation's own, by id. */
const entryInput = z.object(particulars).catchall(z.unknown());

export function entryForms({ register }: Services, access: RegisterAccess): PageRoute[] {
  const editable = async (actor: Actor, id: Id): Promise<CustomField[]> =>
    (await register.seenBy(actor).fields()).filter(
      (field) => field.deletedAt === null && registerPolicy.editValue(actor, id, field),
    );

  return [
    form('/people/:id/entry', {
      access: access.edit,
      entity: 'person',
      schema: entryInput,
      async describe(context, entry) {
        const { t, actor } = context;
        const [number, postal] = [
          registerPolicy.manage(actor) && { half: true },
          registerPolicy.editContacts(actor, entry.id) && { half: true },
        ];
        const own = await editable(actor, entry.id);
        return {
          title: t('register.title'),
          cancel: `/people/${entry.id}`,
          fields: {
            memberNumber: number,
            joinedOn: number && { type: 'date', half: true },
            street: postal && {},
            postalCode: postal,
            country: postal,
            ...Object.fromEntries(own.map((field) => [field.id, lookOf(context, field)])),
          },
          values: { ...entry, ...Object.fromEntries(own.map(({ id }) => [id, toControl(context, entry.values[id])])) },
        };
      },
      async submit(context, { id }, input) {
        const { actor, back, t } = context;
        const values = (await editable(actor, id)).map((field) => [
          field.id,
          fromControl(context, field, input[field.id]),
        ]);
        const given = Object.entries(input).filter(([name]) => name in particulars);
        await access.update(actor, id, {
          ...Object.fromEntries(given),
          values: Object.fromEntries(values),
        } as EntryChanges);
        return redirect(back ?? `/people/${id}`, t('form.saved'));
      },
    }),

    form('/people/:id/contacts/new', {
      access: access.editContacts,
      entity: 'contact',
      schema: contact,
      describe: (context, { id }) => ({
        title: context.t('contact.new'),
        cancel: `/people/${id}`,
        values: { audience: 'teammates' },
        fields: {
          label: { half: true },
          value: { half: true },
          audience: { type: 'select', options: codeOptions(context, 'field.audience', contactAudiences) },
        },
      }),
      async submit({ actor, t }, { id, contacts, version }, input) {
        await access.update(actor, id, { contacts: [...contacts, input], version });
        return redirect(`/people/${id}`, t('form.saved'));
      },
    }),

    // The version keeps a button on an old page from removing whatever has since taken that place.
    action(
      '/people/:id/contacts/:code/remove',
      access.editContacts,
      async ({ actor, params, query, t }, { id, contacts }) => {
        await access.update(actor, id, {
          contacts: contacts.filter((_, index) => String(index) !== params.code),
          version: Number(textOf(query, 'version')),
        });
        return t('form.saved');
      },
    ),

    form('/people/:id/tags', {
      access: access.annotate,
      entity: 'note',
      schema: z.object({ tags, version: particulars.version }),
      describe: ({ t }, values) => ({
        title: t('note.field.tags'),
        cancel: `/people/${values.id}`,
        fields: { tags: { type: 'list' } },
        values,
      }),
      async submit({ actor, t }, { id }, changes) {
        await access.update(actor, id, changes);
        return redirect(`/people/${id}`, t('form.saved'));
      },
    }),

    form('/people/:id/notes/new', {
      access: access.annotate,
      entity: 'note',
      schema: newNote,
      describe: ({ t }, { id }) => ({
        title: t('note.new'),
        cancel: `/people/${id}`,
        fields: { text: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id }, { text }) {
        await register.addNotes(actor.id, [{ personId: id, text }]);
        return redirect(`/people/${id}`, t('form.saved'));
      },
    }),

    confirmation('/people/:id/notes/:childId/delete', {
      access: access.annotate,
      describe: ({ t }, { id }) => ({
        title: t('note.delete'),
        intro: t('note.deleteIntro'),
        submit: t('form.delete'),
        cancel: `/people/${id}`,
      }),
      async submit({ actor, params, t }, { id }) {
        await register.deleteNote(actor.id, id, params.childId);
        return redirect(`/people/${id}`, t('action.note.deleted'));
      },
    }),
  ];
}
