import type { CampsPorts } from '@guildhall/application/camps';
import { type Adapters, pictures } from '../kernel/index.ts';
import {
  campRepository,
  enquiryRepository,
  pictureRepository,
  seasonRepository,
  settingsRepository,
} from './repository.ts';

export function campsPorts({ database, stores }: Adapters): CampsPorts {
  return {
    camps: stores.cache(campRepository(database)),
    seasons: stores.cache(seasonRepository(database), {
      indexes: { camp: (season) => season.campId },
      answers: { ofCamps: (store, campIds) => store.whereAny('camp', campIds) },
    }),
    extras: {
      settings: stores.cache(settingsRepository(database)),
      campPictures: pictureRepository(database),
      pictures,
      enquiries: enquiryRepository(database),
    },
  };
}
