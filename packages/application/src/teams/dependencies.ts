import type { AuditService } from '../contracts/audit.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { TeamsPorts } from './ports.ts';

export interface Dependencies extends Kernel, TeamsPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
}
