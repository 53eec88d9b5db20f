import type { Webhook, WebhooksService } from '@guildhall/application/contracts/webhooks';
import { webhooksPolicy } from '@guildhall/application/webhooks';
import { type Access, allow, fresh, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly webhooks: WebhooksService;
}

export interface WebhooksAccess {
  readonly list: Access<void>;
  readonly add: Access<void>;
  readonly manage: Access<Webhook>;
  /** For what says where events go, or shows a secret. */
  readonly redirect: Access<Webhook>;
}

export function webhooksAccess({ webhooks }: Services): WebhooksAccess {
  const list = when(webhooksPolicy.manage);
  const manage = guard((actor, { id }) => {
    allow(webhooksPolicy.manage(actor));
    return webhooks.get(id);
  });
  return { list, add: fresh(list), manage, redirect: fresh(manage) };
}

export const hostOf = ({ url }: Webhook): string => new URL(url).host;
