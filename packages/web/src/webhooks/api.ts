import {
  issuedWebhook,
  newWebhook,
  webhook,
  webhookChanges,
  webhookDelivery,
  webhookDeliveryQuery,
} from '@guildhall/application/contracts/webhooks';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api } from '../kernel/index.ts';
import type { Services, WebhooksAccess } from './access.ts';

export function webhooksApi({ webhooks }: Services, access: WebhooksAccess): ApiRoute[] {
  return [
    api('GET /webhooks', {
      name: 'list',
      summary: 'List the webhooks, and the kinds of record that one can be told of',
      access: access.list,
      response: z.object({ rows: z.array(webhook).readonly(), kinds: z.array(z.string()).readonly() }),
      handle: async () => ({ rows: await webhooks.all(), kinds: await webhooks.kinds() }),
    }),
    api('POST /webhooks', {
      name: 'create',
      summary: 'Subscribe an address to the changes of some kinds of record',
      access: access.add,
      body: newWebhook,
      response: issuedWebhook,
      status: 201,
      handle: ({ actor, body }) => webhooks.create(actor.id, body),
    }),
    api('PATCH /webhooks/:id', {
      name: 'update',
      summary: 'Change or pause a webhook',
      access: access.redirect,
      body: webhookChanges,
      response: webhook,
      handle: ({ actor, subject, body }) => webhooks.update(actor.id, subject.id, body),
    }),
    api('POST /webhooks/:id/secret', {
      name: 'renewSecret',
      summary: "Replace a webhook's secret",
      access: access.redirect,
      response: issuedWebhook,
      handle: ({ actor, subject }) => webhooks.renewSecret(actor.id, subject.id),
    }),
    api('DELETE /webhooks/:id', {
      name: 'delete',
      summary: 'Delete a webhook. What has not been sent never is',
      access: access.manage,
      handle: ({ actor, subject }) => webhooks.delete(actor.id, subject.id),
    }),
    api('GET /webhooks/:id/deliveries', {
      name: 'deliveries',
      summary: "List a webhook's events of the last 30 days",
      access: access.manage,
      query: webhookDeliveryQuery,
      response: pageSchema(webhookDelivery),
      handle: ({ subject, query }) => webhooks.deliveries(subject.id, query),
    }),
    api('POST /webhooks/:id/test', {
      name: 'test',
      summary: 'Send a test event',
      access: access.manage,
      handle: ({ actor, subject }) => webhooks.test(actor.id, subject.id),
    }),
    api('POST /webhooks/:id/resend', {
      name: 'resend',
      summary: 'Try now every event that has not arrived',
      access: access.manage,
      response: z.object({ count: z.int() }),
      handle: async ({ actor, subject }) => ({ count: await webhooks.resend(actor.id, subject.id) }),
    }),
  ];
}
