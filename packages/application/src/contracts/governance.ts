import { applicationStates, type Tier, termStates, tiers, voteChoices } from '@guildhall/domain/governance';
import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export const newApplication = z.strictObject({ tier: z.enum(tiers), motivation: field.text(4000).min(1) });

export const newVote = z.strictObject({ choice: z.enum(voteChoices) });

export const boardDecision = z.strictObject({
  outcome: z.enum(['approved', 'rejected']),
  meetingOn: field.localDate,
  note: field.text(2000).nullish().describe('The applicant can read it.'),
  lastDayOn: field.localDate.nullish().describe('The last day of the term. By default, a year after the meeting.'),
});

export const application = z.object({
  id: field.id,
  personId: field.id,
  ...newApplication.shape,
  motivation: z.string(),
  state: z.enum(applicationStates),
  meetingOn: field.localDate.nullable(),
  note: z.string().nullable(),
  createdAt: field.instant,
  version: field.version,
});
export type Application = z.output<typeof application>;

export const applicationWithHistory = application.extend({
  history: z
    .array(z.object({ state: z.enum(applicationStates), actorId: field.id.nullable(), at: field.instant }))
    .readonly(),
});
export type ApplicationWithHistory = z.output<typeof applicationWithHistory>;

export const vote = z.object({ voterId: field.id, choice: z.enum(voteChoices), at: field.instant });
export type Vote = z.output<typeof vote>;

export const term = z.object({
  id: field.id,
  personId: field.id,
  tier: z.enum(tiers),
  startsAt: field.instant,
  lastDayOn: field.localDate,
  expiresAt: field.instant,
  state: z.enum(termStates),
});
export type Term = z.output<typeof term>;

/** `search` looks in the motivation. */
export const applicationQuery = listQuery(['createdAt'], 'desc').extend({
  personId: field.id.optional(),
  state: z.enum(applicationStates).optional(),
  tier: z.enum(tiers).optional(),
});

export interface GovernanceService extends HoldsPersonalData {
  get(id: Id): Promise<ApplicationWithHistory>;
  getByIds(ids: readonly Id[]): Promise<readonly Application[]>;
  list(query?: z.input<typeof applicationQuery>): Promise<Page<Application>>;
  /** A person has one pending application. Applying for the tier that one has is how a term is renewed. */
  apply(personId: Id, input: z.input<typeof newApplication>): Promise<Application>;
  withdraw(actorId: ActorId, id: Id): Promise<Application>;
  /** A voter has one vote, which they can change until the decision. */
  vote(voterId: Id, id: Id, input: z.input<typeof newVote>): Promise<Vote>;
  votes(id: Id): Promise<readonly Vote[]>;
  /** Final. An approval starts a term. */
  decide(actorId: ActorId, id: Id, input: z.input<typeof boardDecision>): Promise<Application>;
  /** The term that is in force, if any. */
  termOf(personId: Id): Promise<Term | undefined>;
  holdersOf(tier: Tier): Promise<readonly Id[]>;
  /** Reminds those whose term ends within 90 days, once, and records the lapses. A job does this by itself. */
  remindAndLapse(): Promise<void>;
}
