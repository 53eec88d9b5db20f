import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { CampaignsPorts } from './ports.ts';

export interface Dependencies extends Kernel, CampaignsPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}
