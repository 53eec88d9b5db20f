import { createWebhooksService, webhooksChecks, webhooksMerge } from '@guildhall/application/webhooks';
import { webhooksPorts } from '@guildhall/infrastructure/webhooks';
import { webhooksModule } from '../../webhooks/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';

export const webhooks = defineDomain({
  name: 'webhooks',
  uses: [audit],
  ports: (setting: Setting) => webhooksPorts(setting, setting.privateWebhooks),
  service: (given, { contributions }) => createWebhooksService({ ...given, announced: contributions.announced }),
  merge: webhooksMerge,
  checks: webhooksChecks,
  web: webhooksModule,
});
