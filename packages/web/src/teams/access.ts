import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type {
  GuardedTeams,
  JoinRequestWithHistory,
  ListedTeam,
  Team,
  teamQuery,
} from '@guildhall/application/contracts/teams';
import type { Page } from '@guildhall/application/kernel';
import { teamsPolicy } from '@guildhall/application/teams';
import type { Actor, Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface TeamsAccess
  extends Record<'see' | 'manage' | 'remove' | 'removeMember', Access<Team>>,
    Record<'seeRequest' | 'decideRequest' | 'withdrawRequest', Access<JoinRequestWithHistory>> {
  readonly create: Access<void>;
  /** These two depend on what is asked for, so they run once the input is known. */
  allowCreate(actor: Actor, input: { readonly parentId?: Id | null }): void;
  allowChange(actor: Actor, team: Team, changes: { readonly parentId?: Id | null }): void;
  /** The teams that the actor may know of. */
  list(actor: Actor, query: z.input<typeof teamQuery>): Promise<Page<ListedTeam>>;
}

export function teamsAccess({ teams }: Services): TeamsAccess {
  const see = guard((actor, { id }) => teams.seenBy(actor).get(id, { includeDeleted: true }));
  const seeRequest = guard((actor, { id }) => teams.seenBy(actor).getRequest(id));
  return {
    see,
    manage: see.and((actor, { id }) => teamsPolicy.manage(actor, id)),
    remove: see.and((actor, { parentId }) => teamsPolicy.manageUnder(actor, parentId)),
    removeMember: see.and((actor, { id }, { personId }) => teamsPolicy.removeMember(actor, id, personId)),
    create: when(teamsPolicy.manageAny),
    seeRequest,
    decideRequest: seeRequest.and((actor, { teamId }) => teamsPolicy.manage(actor, teamId)),
    withdrawRequest: seeRequest.and(teamsPolicy.withdrawRequest),
    allowCreate: (actor, { parentId }) => allow(teamsPolicy.manageUnder(actor, parentId), 'team.onlyUnderYours'),
    allowChange: (actor, team, { parentId = team.parentId }) =>
      allow(parentId === team.parentId || teamsPolicy.move(actor)),
    async list(actor, query) {
      allow(!query.deleted || teamsPolicy.manageAll(actor));
      return teams.seenBy(actor).list(query);
    },
  };
}
