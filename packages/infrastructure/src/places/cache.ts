import type { PlaceRepository } from '@guildhall/application/places';
import type { Place } from '@guildhall/domain/places';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

const world = 'world';

export function cachedPlaces(stores: Stores, repository: Stored<Place, PlaceRepository, string>): PlaceRepository {
  return stores.cache(repository, {
    indexes: { parent: (place) => place.parentCode ?? world },
    answers: {
      countries: (store) => store.where('parent', world),
      partsOf: (store, codes) => store.whereAny('parent', codes),
    },
  });
}
