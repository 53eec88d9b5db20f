import type { RequestReach } from '@guildhall/application/contracts/teams';
import type {
  JoinRequestRepository,
  MembershipRepository,
  RequestStepRepository,
  TeamRepository,
} from '@guildhall/application/teams';
import type { Id } from '@guildhall/domain/kernel';
import type { Membership, Team } from '@guildhall/domain/teams';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inText, oneOf, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { memberships, requests, steps, teams } from './tables.ts';

const rules = {
  teams_one_name: { code: 'team.nameTaken', field: 'name' },
  memberships_once: { code: 'team.alreadyMember', field: 'personId' },
  join_requests_one_pending: { code: 'team.alreadyRequested' },
};

export function teamRepository(database: Database): Stored<Team, TeamRepository> {
  return tableRepository(
    database,
    teams,
    { entity: 'team', rules, freeText: ['name', 'description'] },
    ({ db, rowsWhere }) => ({
      subTeamsOf: rowsWhere((ids) => and(sql`${teams.parentId} = any(${ids})`, isNull(teams.deletedAt))),
      hidden: () => db.select().from(teams).where(eq(teams.joining, 'hidden')).execute(),
    }),
  );
}

export function membershipRepository(database: Database): Stored<Membership, MembershipRepository> {
  return tableRepository(database, memberships, { entity: 'membership', rules }, ({ db, rowsWhere }) => ({
    coordinators: () => db.select().from(memberships).where(eq(memberships.role, 'coordinator')).execute(),
    ofTeams: rowsWhere((ids) => sql`${memberships.teamId} = any(${ids})`),
    ofPerson: rowsWhere((id) => eq(memberships.personId, id)),
  }));
}

type RequestQuery = Parameters<JoinRequestRepository['list']>[0];

export function joinRequestRepository(database: Database): JoinRequestRepository {
  return tableRepository(
    database,
    requests,
    { entity: 'join request', rules, freeText: ['message', 'reason'] },
    ({ rowsWhere, pager }) => {
      const page = pager<RequestQuery & { reachTeamIds?: readonly Id[]; reachPersonId: Id | null }>({
        filters: {
          teamId: requests.teamId,
          personId: requests.personId,
          reachPersonId: false,
          reachTeamIds: (ids, { reachPersonId }) =>
            sql`(${requests.teamId} = any(${ids}) or ${requests.personId} = ${reachPersonId})`,
          state: oneOf(requests.state),
        },
        search: inText(requests.message),
        sorts: { createdAt: requests.createdAt },
      });
      return {
        pendingOfTeam: rowsWhere((id) => and(eq(requests.teamId, id), eq(requests.state, 'pending'))),
        ofPerson: rowsWhere((id) => eq(requests.personId, id)),
        list: (query: RequestQuery, reach?: RequestReach) =>
          page({ ...query, reachTeamIds: reach?.teamIds, reachPersonId: reach?.personId ?? null }),
      };
    },
  );
}

export function requestStepRepository(database: Database): RequestStepRepository {
  const { insert, ofRequest } = tableRepository(database, steps, { entity: 'request step' }, ({ rowsWhere }) => ({
    ofRequest: rowsWhere((id) => eq(steps.requestId, id)),
  }));
  return { insert, ofRequest };
}
