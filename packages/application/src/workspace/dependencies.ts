import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { WorkspacePorts } from './ports.ts';

export interface Dependencies extends Kernel, WorkspacePorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}
