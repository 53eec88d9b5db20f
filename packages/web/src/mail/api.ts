import { type MailService, mailStatus, message, messageQuery } from '@guildhall/application/contracts/mail';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type Access, type ApiRoute, api } from '../kernel/index.ts';

export function mailApi(mail: MailService, access: Access<void>): ApiRoute[] {
  return [
    api('GET /mail', {
      name: 'status',
      summary: 'Tell whether mail is going out',
      access,
      response: mailStatus,
      handle: () => mail.status(),
    }),
    api('PATCH /mail', {
      name: 'setPaused',
      summary: 'Pause or resume sending',
      access,
      body: z.strictObject({ paused: z.boolean() }),
      response: mailStatus,
      handle: ({ actor, body }) => mail.setPaused(actor.id, body.paused),
    }),
    api('GET /messages', {
      name: 'list',
      summary: 'List the outbox',
      access,
      query: messageQuery,
      response: pageSchema(message),
      handle: ({ query }) => mail.list(query),
    }),
    api('POST /messages/:id/retry', {
      name: 'retry',
      summary: 'Try an unsent message again now',
      access,
      response: message,
      handle: ({ actor, params }) => mail.retry(actor.id, params.id),
    }),
    api('POST /messages/:id/discard', {
      name: 'discard',
      summary: 'Give up on an unsent message',
      access,
      response: message,
      handle: ({ actor, params }) => mail.discard(actor.id, params.id),
    }),
  ];
}
