import { createSegmentsService } from '@guildhall/application/segments';
import { segmentsPorts } from '@guildhall/infrastructure/segments';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { people } from './people.ts';

export const segments = defineDomain({
  name: 'segments',
  uses: [audit, people],
  ports: segmentsPorts,
  service: (given, { contributions }) => createSegmentsService({ ...given, conditions: contributions.conditions }),
});
