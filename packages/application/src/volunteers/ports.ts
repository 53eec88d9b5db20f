import type { Id } from '@guildhall/domain/kernel';
import type { Experience, Holding, Profile, Qualification } from '@guildhall/domain/volunteers';
import type { z } from 'zod';
import type { experienceQuery, holdingQuery } from '../contracts/volunteers.ts';
import type { Page, Repository } from '../kernel/index.ts';

export type QualificationRepository = Pick<
  Repository<Qualification>,
  'get' | 'lock' | 'all' | 'insert' | 'update' | 'purge' | 'mask'
>;

export interface HoldingRepository
  extends Pick<Repository<Holding>, 'get' | 'insert' | 'update' | 'purge' | 'reassign'> {
  ofPeople(personIds: readonly Id[]): Promise<readonly Holding[]>;
  list(query: z.output<typeof holdingQuery>): Promise<Page<Holding>>;
}

export type ProfileRepository = Pick<Repository<Profile>, 'find' | 'getByIds' | 'upsert' | 'purge' | 'mask'>;

export interface ExperienceRepository
  extends Pick<Repository<Experience>, 'get' | 'insert' | 'update' | 'purge' | 'mask' | 'reassign'> {
  ofPerson(personId: Id): Promise<readonly Experience[]>;
  list(query: z.output<typeof experienceQuery> & { readonly personId: Id }): Promise<Page<Experience>>;
}

export interface VolunteersPorts {
  readonly qualifications: QualificationRepository;
  readonly holdings: HoldingRepository;
  readonly profiles: ProfileRepository;
  readonly experiences: ExperienceRepository;
}
