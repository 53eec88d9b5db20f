import { assembleProfile, peopleSheet } from '@guildhall/application/people';
import {
  createRegisterService,
  guardRegister,
  registerConditions,
  registerMerge,
  registerPolicy,
  registerSamples,
  registerSheet,
} from '@guildhall/application/register';
import { registerPorts } from '@guildhall/infrastructure/register';
import { registerModule } from '../../register/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const register = defineDomain({
  name: 'register',
  uses: [audit, people, teams],
  roles: ['MedicalOfficer'],
  ports: registerPorts,
  service: createRegisterService,
  samples: registerSamples,
  sheets: [registerSheet({ profiles: peopleSheet, assemble: assembleProfile, rightsOf: registerPolicy.inSheets })],
  conditions: registerConditions,
  merge: registerMerge,
  guard: guardRegister,
  web: registerModule,
});
