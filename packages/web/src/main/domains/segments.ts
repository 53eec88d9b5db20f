import { createSegmentsService, guardSegments, segmentsSamples } from '@guildhall/application/segments';
import { segmentsPorts } from '@guildhall/infrastructure/segments';
import { segmentsModule } from '../../segments/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { people } from './people.ts';

export const segments = defineDomain({
  name: 'segments',
  uses: [audit, people],
  ports: segmentsPorts,
  service: (given, { contributions }) => createSegmentsService({ ...given, conditions: contributions.conditions }),
  samples: segmentsSamples,
  guard: guardSegments,
  web: segmentsModule,
});
