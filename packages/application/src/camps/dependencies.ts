import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Kernel } from '../kernel/index.ts';
import type { CampsPorts } from './ports.ts';

export interface Dependencies extends Kernel, CampsPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}
