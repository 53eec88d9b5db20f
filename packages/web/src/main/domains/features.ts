import { createFeaturesService } from '@guildhall/application/features';
import { featuresPorts } from '@guildhall/infrastructure/features';
import { featuresModule } from '../../features/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';

export const features = defineDomain({
  name: 'features',
  uses: [audit],
  ports: featuresPorts,
  service: (given, { contributions }) => createFeaturesService({ ...given, offers: contributions.features }),
  web: featuresModule,
});
