import { createAuditService } from '@guildhall/application/audit';
import { createBudgetService } from '@guildhall/application/budget';
import { createCampaignsService } from '@guildhall/application/campaigns';
import { createCampsService } from '@guildhall/application/camps';
import { createCatalogService } from '@guildhall/application/catalog';
import { createClientsService } from '@guildhall/application/clients';
import { createConsentService } from '@guildhall/application/consent';
import type { PrivacyService } from '@guildhall/application/contracts/privacy';
import { createFeedbackService } from '@guildhall/application/feedback';
import { createGovernanceService } from '@guildhall/application/governance';
import { createIdentityService } from '@guildhall/application/identity';
import type { Kernel } from '@guildhall/application/kernel';
import { createMailService } from '@guildhall/application/mail';
import { createNotificationsService, watchMail } from '@guildhall/application/notifications';
import { createOnboardingService } from '@guildhall/application/onboarding';
import { createOrdersService } from '@guildhall/application/orders';
import { createOrganisationService } from '@guildhall/application/organisation';
import { createPeopleService } from '@guildhall/application/people';
import { createPlacesService } from '@guildhall/application/places';
import { createPrivacyService } from '@guildhall/application/privacy';
import { createRolesService } from '@guildhall/application/roles';
import { createSetupService } from '@guildhall/application/setup';
import { createShiftsService } from '@guildhall/application/shifts';
import { createSpreadsheetsService } from '@guildhall/application/spreadsheets';
import { createTasksService } from '@guildhall/application/tasks';
import { createTeamsService } from '@guildhall/application/teams';
import { auditPorts } from '@guildhall/infrastructure/audit';
import { budgetPorts } from '@guildhall/infrastructure/budget';
import { campaignsPorts } from '@guildhall/infrastructure/campaigns';
import { campsPorts } from '@guildhall/infrastructure/camps';
import { catalogPorts } from '@guildhall/infrastructure/catalog';
import { clientsPorts } from '@guildhall/infrastructure/clients';
import { consentPorts } from '@guildhall/infrastructure/consent';
import { feedbackPorts } from '@guildhall/infrastructure/feedback';
import { governancePorts } from '@guildhall/infrastructure/governance';
import { identityPorts } from '@guildhall/infrastructure/identity';
import type { Adapters } from '@guildhall/infrastructure/kernel';
import { mailPorts, type SmtpSettings } from '@guildhall/infrastructure/mail';
import { notificationsPorts } from '@guildhall/infrastructure/notifications';
import { ordersPorts } from '@guildhall/infrastructure/orders';
import { organisationPorts } from '@guildhall/infrastructure/organisation';
import { peoplePorts } from '@guildhall/infrastructure/people';
import { placesPorts } from '@guildhall/infrastructure/places';
import { rolesPorts } from '@guildhall/infrastructure/roles';
import { shiftsPorts } from '@guildhall/infrastructure/shifts';
import { spreadsheetsPorts } from '@guildhall/infrastructure/spreadsheets';
import { tasksPorts } from '@guildhall/infrastructure/tasks';
import { rememberingTeams, teamsPorts } from '@guildhall/infrastructure/teams';
import { mailWriter } from '../mail/index.ts';
import { translate } from '../spreadsheets/index.ts';
import type { Timed } from './timings.ts';

export interface Surroundings {
  /** Without it, mail waits in the outbox. */
  readonly smtp?: SmtpSettings;
  /** Where links in mail lead. */
  readonly baseUrl: () => URL;
}

export type Services = Readonly<ReturnType<typeof composeDomains> & { privacy: PrivacyService }>;

/** Privacy comes last and is given every service that holds personal data, so none can be left out by mistake. */
export function composeServices(
  kernel: Kernel,
  adapters: Adapters,
  timed: Timed,
  surroundings: Surroundings,
): Services {
  const services = composeDomains(kernel, adapters, timed, surroundings);
  const { audit, mail, notifications, people, roles } = services;
  const holders = Object.fromEntries(
    Object.entries(services).flatMap(([name, service]) => ('erasePersonalData' in service ? [[name, service]] : [])),
  );
  return {
    ...services,
    privacy: timed('privacy', createPrivacyService({ ...kernel, holders, audit, mail, notifications, people, roles })),
  };
}

/** Builds each service once, after those whose contracts it uses. */
function composeDomains(kernel: Kernel, adapters: Adapters, timed: Timed, { smtp, baseUrl }: Surroundings) {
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
  const roles = timed(
    'roles',
    createRolesService({ ...kernel, ...rolesPorts(adapters), audit, notifications, people }),
  );
  watchMail(kernel.events, notifications, () => roles.holders(['Admin']));
  const identity = timed(
    'identity',
    createIdentityService({ ...kernel, ...identityPorts(adapters), audit, mail, organisation, people }),
  );
  const governance = timed(
    'governance',
    createGovernanceService({
      ...kernel,
      ...governancePorts(adapters),
      audit,
      notifications,
      organisation,
      people,
      roles,
    }),
  );
  const teams = timed(
    'teams',
    rememberingTeams(
      adapters.stores,
      createTeamsService({ ...kernel, ...teamsPorts(adapters), audit, governance, notifications, people, roles }),
    ),
  );
  const consent = timed(
    'consent',
    createConsentService({ ...kernel, ...consentPorts(adapters), audit, identity, notifications, people, teams }),
  );
  const onboarding = timed(
    'onboarding',
    createOnboardingService({ ...kernel, consent, notifications, people, roles, teams }),
  );
  const tasks = timed(
    'tasks',
    createTasksService({ ...kernel, ...tasksPorts(adapters), audit, notifications, people, teams }),
  );
  const places = timed('places', createPlacesService({ ...kernel, ...placesPorts(adapters), audit }));
  const clients = timed(
    'clients',
    createClientsService({ ...kernel, ...clientsPorts(adapters), audit, people, places }),
  );
  const catalog = timed('catalog', createCatalogService({ ...kernel, ...catalogPorts(adapters), audit, organisation }));
  const orders = timed(
    'orders',
    createOrdersService({
      ...kernel,
      ...ordersPorts(adapters),
      audit,
      catalog,
      clients,
      mail,
      notifications,
      organisation,
      people,
      places,
      roles,
    }),
  );
  const shifts = timed(
    'shifts',
    createShiftsService({ ...kernel, ...shiftsPorts(adapters), audit, notifications, people, roles, teams }),
  );
  const budget = timed(
    'budget',
    createBudgetService({ ...kernel, ...budgetPorts(adapters), audit, notifications, organisation, teams }),
  );
  const camps = timed(
    'camps',
    createCampsService({ ...kernel, ...campsPorts(adapters), audit, notifications, organisation, people, roles }),
  );
  const feedback = timed(
    'feedback',
    createFeedbackService({ ...kernel, ...feedbackPorts(adapters), audit, notifications, people, roles, teams }),
  );
  const sheetPorts = spreadsheetsPorts(adapters);
  const spreadsheets = timed(
    'spreadsheets',
    createSpreadsheetsService({
      ...kernel,
      ...sheetPorts,
      translate,
      audit,
      catalog,
      clients,
      organisation,
      people,
      places,
      roles,
      tasks,
      teams,
    }),
  );
  const campaigns = timed(
    'campaigns',
    createCampaignsService({
      ...kernel,
      ...campaignsPorts(adapters, sheetPorts.files.read),
      audit,
      mail,
      notifications,
      people,
      teams,
    }),
  );
  const setup = timed(
    'setup',
    createSetupService({
      ...kernel,
      budget,
      campaigns,
      camps,
      catalog,
      clients,
      consent,
      feedback,
      governance,
      identity,
      orders,
      organisation,
      people,
      places,
      roles,
      shifts,
      tasks,
      teams,
    }),
  );
  return {
    audit,
    organisation,
    people,
    mail,
    notifications,
    roles,
    identity,
    governance,
    teams,
    consent,
    onboarding,
    tasks,
    places,
    clients,
    catalog,
    orders,
    shifts,
    budget,
    camps,
    feedback,
    spreadsheets,
    campaigns,
    setup,
  };
}
