import { createIdentityService, identityConditions, identityMerge } from '@guildhall/application/identity';
import { identityPorts } from '@guildhall/infrastructure/identity';
import { identityModule } from '../../identity/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const identity = defineDomain({
  name: 'identity',
  uses: [audit, mail, organisation, people],
  ports: identityPorts,
  service: createIdentityService,
  merge: identityMerge,
  conditions: identityConditions,
  web: identityModule,
});
