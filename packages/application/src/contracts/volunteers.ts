import type { Id, LocalDate } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  field,
  type HoldsPersonalData,
  listQuery,
  type Page,
  type SampleType,
} from '../kernel/index.ts';

const qualificationFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(1000).nullable(),
  needsConfirmation: z.boolean().describe("Without it, a person's own word is enough."),
});
export const newQualification = qualificationFields.partial().required({ name: true });
export const qualificationChanges = field.changesTo(qualificationFields);
export const qualification = z.object({ id: field.id, ...qualificationFields.shape, version: field.version });
export type Qualification = z.output<typeof qualification>;

export const claim = z.strictObject({
  qualificationId: field.id,
  expiresOn: field.localDate.nullish().describe('The last day on which it counts.'),
});

export const holding = z.object({
  id: field.id,
  qualificationId: field.id,
  personId: field.id,
  expiresOn: field.localDate.nullable(),
  confirmedAt: field.instant.nullable(),
  version: field.version,
});
export type Holding = z.output<typeof holding>;

export const holdingQuery = listQuery(['expiresOn']).omit({ search: true }).extend({
  qualificationId: field.id.optional(),
  personId: field.id.optional(),
  confirmed: z.boolean().optional(),
});

const profileFields = z.strictObject({
  skills: field.text(2000).nullable(),
  preferences: field.text(2000).nullable(),
  tags: field.tags.describe('Rotas with these tags are highlighted.'),
});
export const profileChanges = field.changesTo(profileFields);
export const profile = z.object({ personId: field.id, ...profileFields.shape, version: z.int() });
export type Profile = z.output<typeof profile>;

export const newExperience = z.strictObject({
  heldOn: field.localDate,
  event: field.line(200).min(1),
  description: field.text(1000).nullish(),
});
export const experience = newExperience.required().extend({ id: field.id, personId: field.id });
export type Experience = z.output<typeof experience>;
export const experienceQuery = listQuery(['heldOn'], 'desc');

/** A qualification that counts for someone, until a day or for good. */
export interface Credit {
  readonly personId: Id;
  readonly qualificationId: Id;
  readonly expiresOn: LocalDate | null;
}

/** These people may now qualify for something that they did not. */
export const peopleQualified: EventType<{ personIds: readonly Id[] }> = { name: 'volunteer.qualified' };

/** A handler that throws keeps the qualification. */
export const qualificationDeleting: EventType<{ qualificationId: Id }> = { name: 'qualification.deleting' };

export const sampleQualification: SampleType<{ readonly id: Id; readonly holderIds: readonly Id[] }> = {
  name: 'qualification',
};

export interface VolunteersService extends HoldsPersonalData {
  /** All of them, in no stated order. */
  qualifications(): Promise<readonly Qualification[]>;
  getQualification(id: Id): Promise<Qualification>;
  createQualification(actorId: ActorId, input: z.input<typeof newQualification>): Promise<Qualification>;
  updateQualification(actorId: ActorId, id: Id, changes: z.input<typeof qualificationChanges>): Promise<Qualification>;
  /** Refuses one that a rota or a shift requires. Its holdings go with it. */
  deleteQualification(actorId: ActorId, id: Id): Promise<void>;

  getHolding(id: Id): Promise<Holding>;
  listHoldings(query?: z.input<typeof holdingQuery>): Promise<Page<Holding>>;
  /** What these people hold, without what still needs confirming. Expired ones are included, with their day. */
  creditsOf(personIds: readonly Id[]): Promise<readonly Credit[]>;
  /** Adds a holding, or changes its expiry, which undoes a confirmation. */
  declare(actorId: ActorId, personId: Id, input: z.input<typeof claim>): Promise<Holding>;
  /** Like `declare`, and confirms it. */
  award(actorId: ActorId, personId: Id, input: z.input<typeof claim>): Promise<Holding>;
  /** With a version, it refuses a claim that has changed since it was read. */
  confirmHolding(actorId: ActorId, id: Id, version?: number): Promise<Holding>;
  removeHolding(actorId: ActorId, id: Id): Promise<void>;

  /** One for each person. Someone who has written none has a blank one. */
  profilesOf(personIds: readonly Id[]): Promise<readonly Profile[]>;
  updateProfile(actorId: ActorId, personId: Id, changes: z.input<typeof profileChanges>): Promise<Profile>;

  getExperience(id: Id): Promise<Experience>;
  listExperiences(personId: Id, query?: z.input<typeof experienceQuery>): Promise<Page<Experience>>;
  addExperience(actorId: ActorId, personId: Id, input: z.input<typeof newExperience>): Promise<Experience>;
  removeExperience(actorId: ActorId, id: Id): Promise<void>;
}
