import { campsMerge, campsSamples, createCampsService, guardCamps } from '@guildhall/application/camps';
import { campsPorts } from '@guildhall/infrastructure/camps';
import { campsModule } from '../../camps/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const camps = defineDomain({
  name: 'camps',
  uses: [audit, notifications, organisation, people, roles],
  feature: 'camps',
  suits: ['event'],
  roles: ['CampAdmin'],
  announces: ['camp'],
  ports: campsPorts,
  service: createCampsService,
  samples: campsSamples,
  merge: campsMerge,
  guard: guardCamps,
  web: campsModule,
});
