import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RegisterService } from '../contracts/register.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Kernel, MergePart } from '../kernel/index.ts';
import type { DuplicatesPorts } from './ports.ts';

export interface Dependencies extends Kernel, DuplicatesPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly roles: RolesService;
  readonly people: PeopleService;
  readonly register: RegisterService;
  /** Read at each use, since domains that are built later join it. */
  readonly parts: readonly MergePart[];
}
