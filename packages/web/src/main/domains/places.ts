import { createPlacesService } from '@guildhall/application/places';
import { placesPorts } from '@guildhall/infrastructure/places';
import { placesModule } from '../../places/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';

export const places = defineDomain({
  name: 'places',
  uses: [audit],
  feature: 'shop',
  ports: placesPorts,
  service: createPlacesService,
  prepare: (places) => places.install(),
  web: placesModule,
});
