import { createSetup } from '@guildhall/application/setup';
import { createSampleKeeper } from '@guildhall/infrastructure/kernel';
import { setupModule } from '../../setup/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { features } from './features.ts';
import { identity } from './identity.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const setup = defineDomain({
  name: 'setup',
  uses: [audit, features, identity, organisation, people, roles],
  service: (given, { contributions, url, stores }) =>
    createSetup({
      ...given,
      samples: contributions.samples,
      unsuitedTo: contributions.unsuitedTo,
      keeper: createSampleKeeper(url, stores),
    }),
  web: setupModule,
});
