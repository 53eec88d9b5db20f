import type { WebhooksService } from '../contracts/webhooks.ts';
import type { Finding } from '../kernel/index.ts';

export async function webhooksChecks(webhooks: WebhooksService): Promise<Finding[]> {
  if ((await webhooks.all()).length === 0) return [];
  const count = (await webhooks.troubled()).length;
  const state = count > 0 ? 'bad' : 'good';
  return [{ name: 'webhooks', state, key: `webhook.check.${state}`, params: { count } }];
}
