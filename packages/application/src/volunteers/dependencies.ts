import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Kernel } from '../kernel/index.ts';
import type { VolunteersPorts } from './ports.ts';

export interface Dependencies extends Kernel, VolunteersPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}
