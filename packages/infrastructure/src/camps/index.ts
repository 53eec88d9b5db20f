import type { CampsPorts } from '@guildhall/application/camps';
import type { Adapters } from '../kernel/index.ts';
import { campRepository, seasonRepository } from './repository.ts';

export function campsPorts({ database, stores }: Adapters): CampsPorts {
  return {
    camps: stores.cache(campRepository(database)),
    seasons: stores.cache(seasonRepository(database), {
      indexes: { camp: (season) => season.campId },
      answers: { ofCamps: (store, campIds) => store.whereAny('camp', campIds) },
    }),
  };
}
