import { createVolunteersService, volunteersMerge, volunteersSamples } from '@guildhall/application/volunteers';
import { volunteersPorts } from '@guildhall/infrastructure/volunteers';
import { volunteersModule } from '../../volunteers/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const volunteers = defineDomain({
  name: 'volunteers',
  uses: [audit, notifications, people, roles],
  feature: 'shifts',
  ports: volunteersPorts,
  service: createVolunteersService,
  samples: volunteersSamples,
  merge: volunteersMerge,
  web: volunteersModule,
});
