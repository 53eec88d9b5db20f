import { clientsPolicy } from '@guildhall/application/clients';
import type { WebModule } from '../kernel/index.ts';
import { clientsAccess, type Services } from './access.ts';
import { clientsApi } from './api.ts';
import { clientsBulkActions } from './bulk.ts';
import { clientForms } from './forms.ts';
import { listPage } from './list.ts';
import { clientPicker, clientSubject } from './lookups.ts';
import { clientPage } from './page.ts';

export function clientsModule(services: Services): WebModule {
  const access = clientsAccess(services);
  return {
    menu: [
      {
        group: 'shop',
        order: 80,
        label: 'client.plural',
        icon: 'building',
        href: '/clients',
        visible: clientsPolicy.read,
      },
    ],
    pages: [listPage(services, access), clientPage(services, access), ...clientForms(services, access)],
    bulkActions: clientsBulkActions(services, access),
    api: clientsApi(services, access),
    pickers: { client: clientPicker(services) },
    subjects: { client: clientSubject(services) },
  };
}
