import { createPeopleService, peopleConditions, peopleMerge, peopleSamples } from '@guildhall/application/people';
import { peoplePorts } from '@guildhall/infrastructure/people';
import { peopleModule } from '../../people/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';

export const people = defineDomain({
  name: 'people',
  uses: [audit],
  roles: ['PeopleAdmin'],
  announces: ['person'],
  ports: peoplePorts,
  service: createPeopleService,
  samples: peopleSamples,

  merge: peopleMerge,
  conditions: peopleConditions,
  web: peopleModule,
});
