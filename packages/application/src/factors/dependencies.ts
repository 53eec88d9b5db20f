import type { Role } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { MailService } from '../contracts/mail.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { FactorsPorts } from './ports.ts';

export interface Dependencies extends Kernel, FactorsPorts {
  readonly audit: AuditService;
  readonly identity: IdentityService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly offered: { readonly allRoles: readonly Role[] };
}
