import {
  createGovernanceService,
  governanceConditions,
  governanceMerge,
  governanceSamples,
} from '@guildhall/application/governance';
import { governancePorts } from '@guildhall/infrastructure/governance';
import { governanceModule } from '../../governance/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const governance = defineDomain({
  name: 'governance',
  uses: [audit, notifications, organisation, people, roles],
  feature: 'governance',
  suits: [],
  ports: governancePorts,
  service: createGovernanceService,
  samples: governanceSamples,
  merge: governanceMerge,
  conditions: governanceConditions,
  web: governanceModule,
});
