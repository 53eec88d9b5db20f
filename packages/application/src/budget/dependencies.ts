import type { AuditService } from '../contracts/audit.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { BudgetPorts } from './ports.ts';

export interface Dependencies extends Kernel, BudgetPorts {
  readonly audit: AuditService;
  readonly notifications: NotificationsService;
  readonly organisation: OrganisationService;
  readonly payments?: PaymentsService;
  readonly teams: TeamsService;
}
