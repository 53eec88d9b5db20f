import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Answer, Delivery, Webhook } from '@guildhall/domain/webhooks';
import type { z } from 'zod';
import type { webhookDeliveryQuery } from '../contracts/webhooks.ts';
import type { Page, Repository, Vault } from '../kernel/index.ts';

export type WebhookRepository = Pick<Repository<Webhook>, 'get' | 'find' | 'all' | 'insert' | 'update' | 'purge'>;

export interface DeliveryRepository extends Pick<Repository<Delivery>, 'getByIds' | 'insertMany' | 'updateMany'> {
  list(query: z.output<typeof webhookDeliveryQuery> & { readonly webhookId: Id }): Promise<Page<Delivery>>;
  /** The oldest that are due, locked. It passes over those that another sender has locked. */
  lockDue(webhookId: Id, now: Instant, limit: number): Promise<readonly Delivery[]>;
  /** Makes all that have not arrived due, with their attempts forgotten, and counts them. */
  restart(webhookId: Id, now: Instant): Promise<number>;
  hasTrouble(webhookId: Id, waitingSince: Instant, failedSince: Instant): Promise<boolean>;
  about(recordId: string): Promise<readonly Delivery[]>;
  /** Those that still wait are spared: they tell receivers to drop their own copy. */
  purgeAbout(recordId: string): Promise<void>;
  purgeBefore(instant: Instant): Promise<void>;
}

export interface Courier {
  newSecret(): string;
  originOf(url: string): string;
  /** Why nothing may be sent there, as far as the address alone shows. Its name is resolved and judged at each sending. */
  objectionTo(url: string): 'notAnAddress' | 'notSecure' | 'privateAddress' | undefined;
  /** Never throws. */
  send(url: string, secret: string, delivery: Delivery, now: Instant): Promise<Answer>;
}

export interface WebhooksPorts {
  readonly receivers: WebhookRepository;
  readonly deliveries: DeliveryRepository;
  readonly courier: Courier;
  readonly vault: Vault;
}
