import { auditModule } from '../audit/index.ts';
import { budgetModule } from '../budget/index.ts';
import { campaignsModule } from '../campaigns/index.ts';
import { campsModule } from '../camps/index.ts';
import { catalogModule } from '../catalog/index.ts';
import { clientsModule } from '../clients/index.ts';
import { consentModule } from '../consent/index.ts';
import { feedbackModule } from '../feedback/index.ts';
import { governanceModule } from '../governance/index.ts';
import { homeModule } from '../home/index.ts';
import { identityModule } from '../identity/index.ts';
import type { WebModule } from '../kernel/index.ts';
import { mailModule } from '../mail/index.ts';
import { notificationsModule } from '../notifications/index.ts';
import { onboardingModule } from '../onboarding/index.ts';
import { ordersModule } from '../orders/index.ts';
import { organisationModule } from '../organisation/index.ts';
import { peopleModule } from '../people/index.ts';
import { placesModule } from '../places/index.ts';
import { privacyModule } from '../privacy/index.ts';
import { rolesModule } from '../roles/index.ts';
import { setupModule } from '../setup/index.ts';
import { shiftsModule } from '../shifts/index.ts';
import { spreadsheetsModule } from '../spreadsheets/index.ts';
import { tasksModule } from '../tasks/index.ts';
import { teamsModule } from '../teams/index.ts';
import type { Services } from './services.ts';

export function composeModules(services: Services): WebModule[] {
  return [
    homeModule(services),
    tasksModule(services),
    teamsModule(services),
    peopleModule(services),
    rolesModule(services),
    identityModule(services),
    organisationModule(services),
    auditModule(services),
    notificationsModule(services),
    mailModule(services),
    onboardingModule(services),
    consentModule(services),
    governanceModule(services),
    privacyModule(services),
    placesModule(services),
    clientsModule(services),
    catalogModule(services),
    ordersModule(services),
    shiftsModule(services),
    budgetModule(services),
    campsModule(services),
    feedbackModule(services),
    spreadsheetsModule(services),
    campaignsModule(services),
    setupModule(services),
  ];
}
