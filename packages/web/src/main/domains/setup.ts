import { createSetup } from '@guildhall/application/setup';
import { setupModule } from '../../setup/index.ts';
import { defineDomain } from '../domain.ts';
import { identity } from './identity.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const setup = defineDomain({
  name: 'setup',
  uses: [identity, organisation, people, roles],
  service: (given, { contributions }) => createSetup({ ...given, samples: contributions.samples }),
  web: setupModule,
});
