import { type Id, type Instant, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

export const tiers = ['associate', 'voting'] as const;
export type Tier = (typeof tiers)[number];

export const applicationStates = ['submitted', 'approved', 'rejected', 'withdrawn'] as const;
export type ApplicationState = (typeof applicationStates)[number];

export interface Application extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly tier: Tier;
  readonly motivation: string;
  readonly state: ApplicationState;
  /** The board meeting at which it was decided. */
  readonly meetingOn: LocalDate | null;
  readonly note: string | null;
  readonly createdAt: Instant;
}

/** One line of an application's append-only history. */
export interface ApplicationStep {
  readonly id: number;
  readonly applicationId: Id;
  readonly state: ApplicationState;
  readonly actorId: Id | null;
  readonly at: Instant;
}

export const voteChoices = ['yes', 'maybe', 'no', 'abstain'] as const;

/** Votes inform the decision and do not make it. */
export interface Vote {
  readonly applicationId: Id;
  readonly voterId: Id;
  readonly choice: (typeof voteChoices)[number];
  readonly at: Instant;
}

export function expectPending({ state }: Application): void {
  if (state !== 'submitted') throw new RuleViolation('application.settled');
}

export function withdraw(application: Application): Application {
  expectPending(application);
  return { ...application, state: 'withdrawn' };
}

export function decide(
  application: Application,
  state: 'approved' | 'rejected',
  meetingOn: LocalDate,
  note: string | null,
  today: LocalDate,
): Application {
  expectPending(application);
  if (meetingOn > today) throw new RuleViolation('application.meetingAhead', { field: 'meetingOn' });
  return { ...application, state, meetingOn, note };
}
