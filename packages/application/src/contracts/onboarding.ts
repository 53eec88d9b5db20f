import type { Id } from '@guildhall/domain/kernel';
import { standings } from '@guildhall/domain/onboarding';
import { z } from 'zod';
import { type ActorId, field, listQuery, type Page } from '../kernel/index.ts';

export const checklist = z.object({
  status: z.enum(standings),
  profileComplete: z.boolean(),
  unanswered: z.array(z.string()).optional().describe('The required fields that keep the profile from being complete.'),
  unsigned: z.array(z.object({ id: field.id, title: z.string() })).readonly(),
});
export type Checklist = z.output<typeof checklist>;

export const refusal = z.strictObject({ reason: field.reason.describe('The newcomer is told.') });

export const newcomer = z.object({
  id: field.id,
  name: z.string(),
  bio: z.string().nullable(),
  createdAt: field.instant,
});
export type Newcomer = z.output<typeof newcomer>;

export const queueQuery = listQuery(['createdAt', 'name']);

/** Orchestrates people and consent. It owns no table. */
export interface OnboardingService {
  checklistOf(personId: Id): Promise<Checklist>;
  /** Whether the status is `member`. Every request asks, so it reads only from stores. */
  isAdmitted(personId: Id): Promise<boolean>;
  /** Needs the profile and the consents. It calls on the coordinators and those who manage people. */
  requestReview(personId: Id): Promise<Checklist>;
  /** Those who wait for a review, longest first. */
  queue(query?: z.input<typeof queueQuery>): Promise<Page<Newcomer>>;
  /** Refuses someone whose profile or consents are not complete. */
  admit(actorId: ActorId, personId: Id): Promise<Checklist>;
  decline(actorId: ActorId, personId: Id, input: z.input<typeof refusal>): Promise<Checklist>;
}
