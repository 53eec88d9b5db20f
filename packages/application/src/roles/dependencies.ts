import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { OfferedRoles } from '../contracts/roles.ts';
import type { Kernel } from '../kernel/index.ts';
import type { RolesPorts } from './ports.ts';

export interface Dependencies extends Kernel, RolesPorts {
  readonly audit: AuditService;
  /** Without it, nobody is told of a proposal. */
  readonly notifications?: NotificationsService;
  /** Without it, there are the standard roles. */
  readonly offered?: OfferedRoles;
  readonly people: PeopleService;
}
