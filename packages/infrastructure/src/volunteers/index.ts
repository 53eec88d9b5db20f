import type { VolunteersPorts } from '@guildhall/application/volunteers';
import type { Adapters } from '../kernel/index.ts';
import { experienceRepository, holdingRepository, profileRepository, qualificationRepository } from './repository.ts';

export function volunteersPorts({ database, stores }: Adapters): VolunteersPorts {
  return {
    qualifications: stores.cache(qualificationRepository(database)),
    holdings: holdingRepository(database),
    profiles: profileRepository(database),
    experiences: experienceRepository(database),
  };
}
