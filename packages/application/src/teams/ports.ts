import type { Id } from '@guildhall/domain/kernel';
import type { JoinRequest, Membership, RequestStep, Team } from '@guildhall/domain/teams';
import type { z } from 'zod';
import type { joinRequestQuery, RequestReach } from '../contracts/teams.ts';
import type { Page, Repository } from '../kernel/index.ts';

/** Writes throw the rule violation `team.nameTaken` if a team at the same place in the tree has the name. */
export interface TeamRepository
  extends Pick<
    Repository<Team>,
    'get' | 'lock' | 'getByIds' | 'all' | 'insert' | 'update' | 'softDelete' | 'restore' | 'mask'
  > {
  subTeamsOf(parentIds: readonly Id[]): Promise<readonly Team[]>;
  /** Deleted ones included. */
  hidden(): Promise<readonly Team[]>;
}

/** Inserts throw the rule violation `team.alreadyMember`. */
export interface MembershipRepository extends Pick<Repository<Membership>, 'insertMany' | 'update' | 'purge'> {
  coordinators(): Promise<readonly Membership[]>;
  ofTeams(teamIds: readonly Id[]): Promise<readonly Membership[]>;
  ofPerson(personId: Id): Promise<readonly Membership[]>;
}

/** `insert` throws the rule violation `team.alreadyRequested`. */
export interface JoinRequestRepository
  extends Pick<Repository<JoinRequest>, 'reassign' | 'get' | 'insert' | 'update' | 'mask'> {
  pendingOfTeam(teamId: Id): Promise<readonly JoinRequest[]>;
  ofPerson(personId: Id): Promise<readonly JoinRequest[]>;
  list(query: z.output<typeof joinRequestQuery>, reach?: RequestReach): Promise<Page<JoinRequest>>;
}

export interface RequestStepRepository
  extends Pick<Repository<RequestStep, number, Omit<RequestStep, 'id'>>, 'insert'> {
  /** Oldest first. */
  ofRequest(requestId: Id): Promise<readonly RequestStep[]>;
}

export interface TeamsPorts {
  readonly teams: TeamRepository;
  readonly memberships: MembershipRepository;
  readonly requests: JoinRequestRepository;
  readonly steps: RequestStepRepository;
}
