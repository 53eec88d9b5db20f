import { clientsMerge, clientsSamples, clientsSheet, createClientsService } from '@guildhall/application/clients';
import { clientsPorts } from '@guildhall/infrastructure/clients';
import { clientsModule } from '../../clients/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { people } from './people.ts';
import { places } from './places.ts';

export const clients = defineDomain({
  name: 'clients',
  uses: [audit, people, places],
  feature: 'shop',
  announces: ['client'],
  ports: clientsPorts,
  service: createClientsService,
  samples: clientsSamples,
  sheets: [clientsSheet],
  merge: clientsMerge,
  web: clientsModule,
});
