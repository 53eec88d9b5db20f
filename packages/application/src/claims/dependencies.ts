import type { AuditService } from '../contracts/audit.ts';
import type { BudgetService } from '../contracts/budget.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { ClaimsPorts } from './ports.ts';

export interface Dependencies extends Kernel, ClaimsPorts {
  readonly audit: AuditService;
  readonly budget: BudgetService;
  readonly notifications: NotificationsService;
  readonly organisation: OrganisationService;
  readonly payments: PaymentsService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly teams: TeamsService;
}
