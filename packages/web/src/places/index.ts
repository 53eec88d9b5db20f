import { placesPolicy } from '@guildhall/application/places';
import { regionLookup, type WebModule } from '../kernel/index.ts';
import { placesAccess, type Services } from './access.ts';
import { placesApi } from './api.ts';
import { placeForms } from './forms.ts';
import { gazetteerOf, placeSubject } from './lookups.ts';
import { placePages } from './pages.ts';

export function placesModule(services: Services): WebModule {
  const access = placesAccess(services);
  return {
    menu: [
      { group: 'shop', order: 90, label: 'place.plural', icon: 'world', href: '/places', visible: placesPolicy.read },
    ],
    pages: [...placePages(services, access), ...placeForms(services, access), regionLookup],
    api: placesApi(services, access),
    gazetteer: gazetteerOf(services),
    subjects: { place: placeSubject(services) },
  };
}
