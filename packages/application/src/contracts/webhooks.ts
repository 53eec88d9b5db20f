import type { Id } from '@guildhall/domain/kernel';
import { deliveryStates, silences } from '@guildhall/domain/webhooks';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const webhookFields = {
  url: field.line(500).min(1).describe('A public `https` address, unless the operator allows private ones.'),
  kinds: z.array(field.line(64)).min(1).max(100).readonly().describe('The kinds of record to be told of.'),
};
export const newWebhook = z.strictObject(webhookFields);
export const webhookChanges = z.strictObject({ ...webhookFields, paused: z.boolean(), version: z.int() }).partial();

export const webhook = z.object({
  id: field.id,
  ...webhookFields,
  paused: z.boolean(),
  createdAt: field.instant,
  version: z.int(),
});
export type Webhook = z.output<typeof webhook>;

export const issuedWebhook = webhook.extend({
  secret: z.string().describe('For checking signatures. It is shown once.'),
});

export const webhookDelivery = z.object({
  id: field.id.describe('The `webhook-id` header, which is the same at each attempt.'),
  webhookId: field.id,
  type: z.string(),
  recordId: z.string(),
  occurredAt: field.instant,
  state: z.enum(deliveryStates),
  attempts: z.int(),
  dueAt: field.instant,
  answer: z.union([z.object({ status: z.int() }), z.object({ silence: z.enum(silences) })]).nullable(),
});
export type WebhookDelivery = z.output<typeof webhookDelivery>;

export const webhookDeliveryQuery = listQuery(['occurredAt'], 'desc').extend({
  state: z.enum(deliveryStates).optional(),
});

export interface WebhooksService extends HoldsPersonalData {
  /** The kinds of record that can be chosen now. */
  kinds(): Promise<readonly string[]>;
  all(): Promise<readonly Webhook[]>;
  get(id: Id): Promise<Webhook>;
  create(actorId: ActorId, input: z.input<typeof newWebhook>): Promise<z.output<typeof issuedWebhook>>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof webhookChanges>): Promise<Webhook>;
  /** The old secret stops working at once. */
  renewSecret(actorId: ActorId, id: Id): Promise<z.output<typeof issuedWebhook>>;
  delete(actorId: ActorId, id: Id): Promise<void>;

  /** Queues an event of the type `webhook.test`. */
  test(actorId: ActorId, id: Id): Promise<void>;
  deliveries(id: Id, query?: z.input<typeof webhookDeliveryQuery>): Promise<Page<WebhookDelivery>>;
  /** Tries now whatever has not arrived, as after mending the receiver. Gives how many. */
  resend(actorId: ActorId, id: Id): Promise<number>;
  /** Sends what is due, as the background job does. Call it outside any unit of work. */
  deliverDue(): Promise<void>;
  /** The webhooks for which an event has waited an hour, or was given up on in the last day. */
  troubled(): Promise<readonly Webhook[]>;
}
