import { createAuditService } from '@guildhall/application/audit';
import { createIdentityService } from '@guildhall/application/identity';
import type { Kernel } from '@guildhall/application/kernel';
import { createMailService } from '@guildhall/application/mail';
import { createNotificationsService } from '@guildhall/application/notifications';
import { createOrganisationService } from '@guildhall/application/organisation';
import { createPeopleService } from '@guildhall/application/people';
import { createRolesService } from '@guildhall/application/roles';
import { createSetupService } from '@guildhall/application/setup';
import { createTasksService } from '@guildhall/application/tasks';
import { createTeamsService } from '@guildhall/application/teams';
import { auditPorts } from '@guildhall/infrastructure/audit';
import { identityPorts } from '@guildhall/infrastructure/identity';
import type { Adapters } from '@guildhall/infrastructure/kernel';
import { mailPorts, type SmtpSettings } from '@guildhall/infrastructure/mail';
import { notificationsPorts } from '@guildhall/infrastructure/notifications';
import { organisationPorts } from '@guildhall/infrastructure/organisation';
import { peoplePorts } from '@guildhall/infrastructure/people';
import { rolesPorts } from '@guildhall/infrastructure/roles';
import { tasksPorts } from '@guildhall/infrastructure/tasks';
import { teamsPorts } from '@guildhall/infrastructure/teams';
import { mailWriter } from '../mail/index.ts';
import type { Timed } from './metrics.ts';

export interface Surroundings {
  /** Without it, mail waits in the outbox. */
  readonly smtp?: SmtpSettings;
  /** Where links in mail lead. */
  readonly baseUrl: () => URL;
}

export type Services = Readonly<ReturnType<typeof composeServices>>;

/** Builds each service once, after those whose contracts it uses. */
export function composeServices(kernel: Kernel, adapters: Adapters, timed: Timed, { smtp, baseUrl }: Surroundings) {
  const audit = timed('audit', createAuditService({ ...kernel, ...auditPorts(adapters) }));
  const organisation = timed(
    'organisation',
    createOrganisationService({ ...kernel, ...organisationPorts(adapters), audit }),
  );
  const people = timed('people', createPeopleService({ ...kernel, ...peoplePorts(adapters), audit }));
  const write = mailWriter({ organisation, people }, baseUrl);
  const mail = timed('mail', createMailService({ ...kernel, ...mailPorts(adapters, smtp), write, audit }));
  const notifications = timed(
    'notifications',
    createNotificationsService({ ...kernel, ...notificationsPorts(adapters), audit, mail, people }),
  );
  const roles = timed('roles', createRolesService({ ...kernel, ...rolesPorts(adapters), audit, people }));
  const identity = timed('identity', createIdentityService({ ...kernel, ...identityPorts(adapters), audit, people }));
  const teams = timed('teams', createTeamsService({ ...kernel, ...teamsPorts(adapters), audit, people }));
  const tasks = timed('tasks', createTasksService({ ...kernel, ...tasksPorts(adapters), audit, people, teams }));
  const setup = timed('setup', createSetupService({ ...kernel, identity, organisation, people, roles, tasks, teams }));
  return { audit, organisation, people, mail, notifications, roles, identity, teams, tasks, setup };
}
