import {
  consentConditions,
  consentMerge,
  consentSamples,
  createConsentService,
  guardConsent,
} from '@guildhall/application/consent';
import { consentPorts } from '@guildhall/infrastructure/consent';
import { consentModule } from '../../consent/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { identity } from './identity.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const consent = defineDomain({
  name: 'consent',
  uses: [audit, identity, notifications, people, teams],
  ports: consentPorts,
  service: createConsentService,
  samples: consentSamples,
  merge: consentMerge,
  conditions: consentConditions,
  guard: guardConsent,
  web: consentModule,
});
