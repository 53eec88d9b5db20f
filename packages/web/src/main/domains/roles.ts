import { watchMail } from '@guildhall/application/notifications';
import { createRolesService, rolesMerge, rolesSamples } from '@guildhall/application/roles';
import { rolesPorts } from '@guildhall/infrastructure/roles';
import { rolesModule } from '../../roles/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';

export const roles = defineDomain({
  name: 'roles',
  uses: [audit, notifications, people],
  roles: ['Admin', 'Board'],
  ports: rolesPorts,
  service(given, { contributions }) {
    const service = createRolesService({ ...given, offered: contributions });
    // Notifications cannot ask who the Admins are, since this domain uses it.
    watchMail(given.events, given.notifications, () => service.holders(['Admin']));
    return service;
  },
  samples: rolesSamples,
  merge: rolesMerge,
  web: rolesModule,
});
