import { governancePolicy } from '@guildhall/application/governance';
import { byId } from '@guildhall/application/kernel';
import type { WebModule } from '../kernel/index.ts';
import { governanceAccess, type Services } from './access.ts';
import { governanceApi } from './api.ts';
import { governanceForms } from './forms.ts';
import { membershipPage, votingPanel } from './membership.ts';
import { applicationPages } from './pages.ts';

export function governanceModule(services: Services): WebModule {
  const access = governanceAccess(services);
  return {
    menu: [
      { group: 'account', order: 15, label: 'application.membership', icon: 'rosette', href: '/membership' },
      {
        group: 'requests',
        order: 30,
        label: 'application.plural',
        icon: 'gavel',
        href: '/applications',
        visible: governancePolicy.review,
      },
    ],
    pages: [membershipPage(services), ...applicationPages(services, access), ...governanceForms(services, access)],
    panels: [votingPanel(services)],
    api: governanceApi(services, access),
    subjects: {
      application: {
        async names(actor, ids) {
          const seen = (await services.governance.getByIds(ids)).filter((each) => governancePolicy.see(actor, each));
          const applicants = byId(await services.people.getByIds(seen.map(({ personId }) => personId)));
          return seen.map(({ id, personId }) => ({
            id,
            text: applicants.get(personId)?.name ?? '[…]',
            href: `/applications/${id}`,
          }));
        },
      },
    },
  };
}
