import { webhooksPolicy } from '@guildhall/application/webhooks';
import type { WebModule } from '../kernel/index.ts';
import { hostOf, type Services, webhooksAccess } from './access.ts';
import { webhooksApi } from './api.ts';
import { kindsText, webhookForms } from './forms.ts';
import { webhookPages } from './pages.ts';

export function webhooksModule(services: Services): WebModule {
  const access = webhooksAccess(services);
  return {
    menu: [
      {
        group: 'manage',
        order: 93,
        label: 'webhook.plural',
        icon: 'webhook',
        href: '/webhooks',
        visible: webhooksPolicy.manage,
      },
    ],
    pages: [...webhookPages(services, access), ...webhookForms(services, access)],
    api: webhooksApi(services, access),
    subjects: {
      webhook: {
        names: async (actor, ids) =>
          (webhooksPolicy.manage(actor) ? await services.webhooks.all() : [])
            .filter(({ id }) => ids.includes(id))
            .map((each) => ({ id: each.id, text: hostOf(each), href: `/webhooks/${each.id}` })),
        formats: { kinds: kindsText },
      },
    },
  };
}
