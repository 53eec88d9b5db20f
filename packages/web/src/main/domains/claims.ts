import { claimsMerge, claimsSamples, createClaimsService } from '@guildhall/application/claims';
import { claimsPorts } from '@guildhall/infrastructure/claims';
import { claimsModule } from '../../claims/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { budget } from './budget.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { payments } from './payments.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';

export const claims = defineDomain({
  name: 'claims',
  uses: [audit, budget, notifications, organisation, payments, people, roles, teams],
  feature: 'budget',
  announces: ['claim'],
  ports: claimsPorts,
  service: createClaimsService,
  samples: claimsSamples,
  merge: claimsMerge,
  web: claimsModule,
});
