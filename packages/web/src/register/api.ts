import {
  customField,
  entry,
  entryChanges,
  fieldChanges,
  type Note,
  newField,
  newNote,
  note,
} from '@guildhall/application/contracts/register';
import { z } from 'zod';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { RegisterAccess, Services } from './access.ts';

export function registerApi({ register }: Services, access: RegisterAccess): ApiRoute[] {
  return [
    api('GET /fields', {
      name: 'listFields',
      summary: 'List the fields that the organisation has defined',
      access: signedIn,
      response: z.object({ rows: z.array(customField).readonly() }),
      handle: async ({ actor }) => ({ rows: await register.seenBy(actor).fields() }),
    }),
    api('POST /fields', {
      name: 'createField',
      summary: 'Define a field',
      access: access.defineFields,
      body: newField,
      response: customField,
      status: 201,
      handle: ({ actor, body }) => register.createField(actor.id, body),
    }),
    api('PATCH /fields/:id', {
      name: 'updateField',
      summary: 'Change a field',
      access: access.field,
      body: fieldChanges,
      response: customField,
      handle: ({ actor, subject, body }) => register.updateField(actor.id, subject.id, body),
    }),
    api('DELETE /fields/:id', {
      name: 'retireField',
      summary: 'Retire a field, which hides it and keeps its values',
      access: access.field,
      handle: async ({ actor, subject }) => void (await register.retireField(actor.id, subject.id)),
    }),
    api('POST /fields/:id/restore', {
      name: 'restoreField',
      summary: 'Bring back a retired field',
      access: access.field,
      response: customField,
      handle: ({ actor, subject }) => register.restoreField(actor.id, subject.id),
    }),
    api('GET /people/:id/entry', {
      name: 'get',
      summary: "Read someone's member number, postal address, fields, further contacts and tags",
      access: access.see,
      response: entry,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /people/:id/entry', {
      name: 'update',
      summary: "Change someone's entry in the register",
      access: access.edit,
      body: entryChanges,
      response: entry,
      async handle({ actor, subject, body }) {
        await access.update(actor, subject.id, body);
        return access.entryOf(actor, subject.id);
      },
    }),
    api('GET /people/:id/notes', {
      name: 'listNotes',
      summary: 'List the staff notes about someone',
      access: access.annotate,
      response: z.object({ rows: z.array(note).readonly() }),
      handle: async ({ actor, subject }) => ({ rows: await register.seenBy(actor).notesAbout(subject.id) }),
    }),
    api('POST /people/:id/notes', {
      name: 'addNote',
      summary: 'Write a staff note',
      access: access.annotate,
      body: newNote,
      response: note,
      status: 201,
      handle: async ({ actor, subject, body }) =>
        (await register.addNotes(actor.id, [{ personId: subject.id, ...body }]))[0] as Note,
    }),
    api('DELETE /people/:id/notes/:childId', {
      name: 'deleteNote',
      summary: 'Delete a staff note',
      access: access.annotate,
      handle: ({ actor, subject, params }) => register.deleteNote(actor.id, subject.id, params.childId),
    }),
  ];
}
