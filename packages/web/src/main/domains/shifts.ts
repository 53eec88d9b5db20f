import {
  createStaffingService,
  guardShifts,
  shiftsConditions,
  shiftsMerge,
  shiftsSheet,
  staffingSamples,
} from '@guildhall/application/shifts';
import { shiftsPorts } from '@guildhall/infrastructure/shifts';
import { shiftsModule } from '../../shifts/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';
import { volunteers } from './volunteers.ts';

export const shifts = defineDomain({
  name: 'shifts',
  uses: [audit, notifications, organisation, people, roles, teams, volunteers],
  feature: 'shifts',
  suits: ['event'],
  roles: ['ShiftsAdmin'],
  announces: ['event', 'rota', 'shift'],
  ports: shiftsPorts,
  service: createStaffingService,
  samples: staffingSamples,
  sheets: [shiftsSheet],
  conditions: shiftsConditions,
  merge: shiftsMerge,
  guard: guardShifts,
  web: shiftsModule,
});
