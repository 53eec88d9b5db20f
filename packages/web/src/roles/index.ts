import type { OfferedRoles } from '@guildhall/application/contracts/roles';
import { rolesPolicy } from '@guildhall/application/roles';
import type { WebModule } from '../kernel/index.ts';
import { rolesAccess, type Services } from './access.ts';
import { rolesApi } from './api.ts';
import { rolesForms } from './forms.ts';
import { rolesPage, rolesPanel } from './pages.ts';
import { proposalActions } from './proposals.ts';
import { proposalsApi } from './proposals-api.ts';

export function rolesModule(services: Services, offered: OfferedRoles): WebModule {
  const access = rolesAccess(services, offered);
  return {
    menu: [
      {
        group: 'people',
        order: 40,
        label: 'role.plural',
        icon: 'id-badge-2',
        href: '/roles',
        visible: rolesPolicy.manage,
      },
    ],
    pages: [rolesPage(services, access), ...rolesForms(services, access), ...proposalActions(services, access)],
    panels: [rolesPanel(services)],
    api: [...rolesApi(services, access), ...proposalsApi(services, access)],
  };
}
