import type { AuditService } from '../contracts/audit.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { ConsentPorts } from './ports.ts';

export interface Dependencies extends Kernel, ConsentPorts {
  readonly audit: AuditService;
  readonly identity: IdentityService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}
