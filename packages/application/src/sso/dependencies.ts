import type { AuditService } from '../contracts/audit.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { SsoPorts } from './ports.ts';

export interface Dependencies extends Kernel, SsoPorts {
  readonly audit: AuditService;
  readonly identity: IdentityService;
  readonly people: PeopleService;
}
