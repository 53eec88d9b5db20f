import { createSsoService, ssoChecks, ssoMerge } from '@guildhall/application/sso';
import { ssoPorts } from '@guildhall/infrastructure/sso';
import { ssoModule } from '../../sso/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { identity } from './identity.ts';
import { people } from './people.ts';

export const sso = defineDomain({
  name: 'sso',
  uses: [audit, identity, people],
  ports: ssoPorts,
  service: createSsoService,
  merge: ssoMerge,
  checks: ssoChecks,
  web: ssoModule,
});
