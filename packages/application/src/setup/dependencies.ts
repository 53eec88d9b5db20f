import type { ConsentService } from '../contracts/consent.ts';
import type { GovernanceService } from '../contracts/governance.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { TasksService } from '../contracts/tasks.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';

export interface Dependencies extends Kernel {
  readonly consent: ConsentService;
  readonly governance: GovernanceService;
  readonly identity: IdentityService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly tasks: TasksService;
  readonly teams: TeamsService;
}
