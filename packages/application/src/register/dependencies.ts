import type { AuditService } from '../contracts/audit.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { RegisterPorts } from './ports.ts';

export interface Dependencies extends Kernel, RegisterPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly teams: TeamsService;
}
