import type { AuditService } from '../contracts/audit.ts';
import type { GovernanceService } from '../contracts/governance.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Kernel } from '../kernel/index.ts';
import type { TeamsPorts } from './ports.ts';

export interface Dependencies extends Kernel, TeamsPorts {
  readonly audit: AuditService;
  readonly governance: GovernanceService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}
