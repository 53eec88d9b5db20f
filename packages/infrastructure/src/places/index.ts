import type { PlacesPorts } from '@guildhall/application/places';
import type { Adapters } from '../kernel/index.ts';
import { cachedPlaces } from './cache.ts';
import { installationRepository, placeRepository } from './repository.ts';
import { iso3166 } from './standard.ts';

export function placesPorts({ database, stores }: Adapters): PlacesPorts {
  return {
    places: cachedPlaces(stores, placeRepository(database)),
    installations: installationRepository(database),
    standard: iso3166,
  };
}
