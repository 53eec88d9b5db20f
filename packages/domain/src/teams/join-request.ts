import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';
import type { Team } from './team.ts';

export const requestStates = ['pending', 'approved', 'rejected', 'withdrawn'] as const;
export type RequestState = (typeof requestStates)[number];
export type RequestOutcome = Exclude<RequestState, 'pending'>;

export interface JoinRequest extends Versioned {
  readonly id: Id;
  readonly teamId: Id;
  readonly personId: Id;
  readonly message: string | null;
  readonly state: RequestState;
  /** What the decider told the applicant. */
  readonly reason: string | null;
  readonly createdAt: Instant;
}

/** One line of a request's append-only history. */
export interface RequestStep {
  readonly id: number;
  readonly requestId: Id;
  readonly state: RequestState;
  readonly actorId: Id | null;
  readonly at: Instant;
}

export function ask(team: Team, fields: Pick<JoinRequest, 'id' | 'personId' | 'message'>, now: Instant): JoinRequest {
  if (team.joining !== 'onRequest') throw new RuleViolation('team.takesNoRequests');
  return { ...fields, teamId: team.id, state: 'pending', reason: null, createdAt: now, version: 1 };
}

export function settle(request: JoinRequest, outcome: RequestOutcome, reason: string | null): JoinRequest {
  if (request.state !== 'pending') throw new RuleViolation('team.requestSettled');
  return { ...request, state: outcome, reason };
}
