import { createOrganisationService } from '@guildhall/application/organisation';
import { organisationPorts } from '@guildhall/infrastructure/organisation';
import { organisationModule } from '../../organisation/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';

export const organisation = defineDomain({
  name: 'organisation',
  uses: [audit],
  ports: organisationPorts,
  service: createOrganisationService,
  web: organisationModule,
});
