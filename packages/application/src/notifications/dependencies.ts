import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { NotificationsPorts } from './ports.ts';

export interface Dependencies extends Kernel, NotificationsPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly people: PeopleService;
}
