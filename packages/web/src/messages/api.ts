import {
  addressee,
  addresseeQuery,
  dispatch,
  mailing,
  mailingChanges,
  mailingQuery,
  newMailing,
  progress,
} from '@guildhall/application/contracts/messages';
import { field, listQuery, pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, readerFor } from '../kernel/index.ts';
import type { MessagesAccess, Services } from './access.ts';
import { readCopy } from './copy.ts';

export function messagesApi(services: Services, access: MessagesAccess): ApiRoute[] {
  const { messages, organisation } = services;
  return [
    api('GET /mailings', {
      name: 'list',
      summary: 'List the messages that you have written, newest first',
      access: access.write,
      query: mailingQuery,
      response: pageSchema(mailing),
      handle: ({ actor, query }) => messages.list(actor.id, query),
    }),
    api('POST /mailings', {
      name: 'create',
      summary: 'Draft a message',
      access: access.write,
      body: newMailing,
      response: mailing,
      status: 201,
      handle: ({ actor, body }) => messages.create(actor.id, body),
    }),
    api('GET /mailings/:id', {
      name: 'get',
      summary: 'Read a message that you have written',
      access: access.own,
      response: mailing,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /mailings/:id', {
      name: 'update',
      summary: 'Change a message that is not sent',
      access: access.own,
      body: mailingChanges,
      response: mailing,
      handle: ({ actor, subject, body }) => messages.update(actor.id, subject.id, body),
    }),
    api('DELETE /mailings/:id', {
      name: 'delete',
      summary: 'Delete a message that is not sent',
      access: access.own,
      handle: ({ actor, subject }) => messages.delete(actor.id, subject.id),
    }),
    api('GET /mailings/:id/recipients', {
      name: 'recipients',
      summary: 'List who would get a message, or what became of it for each',
      access: access.own,
      query: addresseeQuery,
      response: pageSchema(addressee),
      handle: ({ subject, query }) => messages.addressees(subject.id, query),
    }),
    api('GET /mailings/:id/progress', {
      name: 'progress',
      summary: "Count a message's recipients by outcome",
      access: access.own,
      response: progress,
      handle: ({ subject }) => messages.progress(subject.id),
    }),
    api('POST /mailings/:id/test', {
      name: 'sendTest',
      summary: 'Mail a message to yourself alone',
      access: access.own,
      handle: ({ subject }) => messages.sendTest(subject.id),
    }),
    api('POST /mailings/:id/send', {
      name: 'send',
      summary: 'Send a message, now or later',
      access: access.own,
      body: dispatch,
      response: mailing,
      handle: ({ actor, subject, body }) => messages.send(actor.id, subject.id, body),
    }),
    api('POST /mailings/:id/unschedule', {
      name: 'unschedule',
      summary: 'Make a scheduled message a draft again',
      access: access.own,
      response: mailing,
      handle: ({ actor, subject }) => messages.unschedule(actor.id, subject.id),
    }),
    api('POST /mailings/:id/stop', {
      name: 'stop',
      summary: 'Keep back the mail of a message that has not left yet',
      access: access.own,
      response: mailing,
      handle: ({ actor, subject }) => messages.stop(actor.id, subject.id),
    }),
    api('GET /mailings/:id/read', {
      name: 'read',
      summary: 'Read a message that was sent to you',
      access: access.received,
      query: listQuery(['name']).pick({ language: true }),
      response: z.object({ authorId: field.id, subject: z.string(), text: z.string() }),
      async handle({ actor, subject: { id, authorId }, query }) {
        const reader = readerFor(query.language, (await organisation.get()).timeZone);
        return { authorId, ...(await readCopy(services, reader, id, actor.id)) };
      },
    }),
  ];
}
