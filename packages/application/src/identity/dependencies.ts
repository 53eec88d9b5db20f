import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { IdentityPorts } from './ports.ts';

export interface Dependencies extends Kernel, IdentityPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}
