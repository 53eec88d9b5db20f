import { consentPolicy } from '@guildhall/application/consent';
import type { WebModule } from '../kernel/index.ts';
import { consentAccess, type Services } from './access.ts';
import { consentApi } from './api.ts';
import { consentForms } from './forms.ts';
import { consentPages, consentPanels } from './pages.ts';

export function consentModule(services: Services): WebModule {
  const access = consentAccess(services);
  return {
    menu: [
      {
        group: 'manage',
        order: 30,
        label: 'document.plural',
        icon: 'file-certificate',
        href: '/documents',
        visible: consentPolicy.manage,
      },
    ],
    pages: [...consentPages(services, access), ...consentForms(services, access)],
    panels: consentPanels(services),
    api: consentApi(services, access),
    subjects: {
      document: {
        names: async (actor, ids) =>
          consentPolicy.manage(actor)
            ? (await services.consent.seenBy(actor).getByIds(ids)).map(({ id, title }) => ({
                id,
                text: title,
                href: `/documents/${id}`,
              }))
            : [],
      },
    },
  };
}
