import { createAuditService } from '@guildhall/application/audit';
import { createIdentityService } from '@guildhall/application/identity';
import type { Kernel } from '@guildhall/application/kernel';
import { createOrganisationService } from '@guildhall/application/organisation';
import { createPeopleService } from '@guildhall/application/people';
import { createRolesService } from '@guildhall/application/roles';
import { createSetupService } from '@guildhall/application/setup';
import { createTasksService } from '@guildhall/application/tasks';
import { createTeamsService } from '@guildhall/application/teams';
import { auditPorts } from '@guildhall/infrastructure/audit';
import { identityPorts } from '@guildhall/infrastructure/identity';
import type { Adapters } from '@guildhall/infrastructure/kernel';
import { organisationPorts } from '@guildhall/infrastructure/organisation';
import { peoplePorts } from '@guildhall/infrastructure/people';
import { rolesPorts } from '@guildhall/infrastructure/roles';
import { tasksPorts } from '@guildhall/infrastructure/tasks';
import { teamsPorts } from '@guildhall/infrastructure/teams';
import type { Timed } from './metrics.ts';

export type Services = Readonly<ReturnType<typeof composeServices>>;

/** Builds each service once, after those whose contracts it uses. */
export function composeServices(kernel: Kernel, adapters: Adapters, timed: Timed) {
  const audit = timed('audit', createAuditService({ ...kernel, ...auditPorts(adapters) }));
  const organisation = timed(
    'organisation',
    createOrganisationService({ ...kernel, ...organisationPorts(adapters), audit }),
  );
  const people = timed('people', createPeopleService({ ...kernel, ...peoplePorts(adapters), audit }));
  const roles = timed('roles', createRolesService({ ...kernel, ...rolesPorts(adapters), audit, people }));
  const identity = timed('identity', createIdentityService({ ...kernel, ...identityPorts(adapters), audit, people }));
  const teams = timed('teams', createTeamsService({ ...kernel, ...teamsPorts(adapters), audit, people }));
  const tasks = timed('tasks', createTasksService({ ...kernel, ...tasksPorts(adapters), audit, people, teams }));
  const setup = timed('setup', createSetupService({ ...kernel, identity, organisation, people, roles, tasks, teams }));
  return { audit, organisation, people, roles, identity, teams, tasks, setup };
}
