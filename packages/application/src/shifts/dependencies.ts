import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { VolunteersService } from '../contracts/volunteers.ts';
import type { Kernel } from '../kernel/index.ts';
import type { ShiftsPorts } from './ports.ts';

export interface Dependencies extends Kernel, ShiftsPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly teams: TeamsService;
  /** Without it, there are no qualifications. */
  readonly volunteers?: VolunteersService;
}
