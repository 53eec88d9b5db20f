import type { Id } from '@guildhall/domain/kernel';
import { type Membership, outside, overseers, systemTeams } from '@guildhall/domain/teams';
import type { z } from 'zod';
import { type Member, memberQuery, type TeamsService } from '../contracts/teams.ts';
import { byCode, byId, byText, type Page, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { systemMemberIds, systemTeamsOf } from './system.ts';

type UseCases = Pick<
  TeamsService,
  'standingOf' | 'secretsFrom' | 'teammatesOf' | 'members' | 'memberIds' | 'coordinatorIds'
>;

/** Who is in which team. */
export function rosterUseCases(dependencies: Dependencies): UseCases {
  const { teams, memberships, people, roles } = dependencies;

  async function liveMembershipsOf(personId: Id): Promise<readonly Membership[]> {
    const own = await memberships.ofPerson(personId);
    if (own.length === 0) return own;
    const live = byId(await teams.getByIds(own.map(({ teamId }) => teamId)));
    return own.filter(({ teamId }) => live.has(teamId));
  }

  const memberIds: UseCases['memberIds'] = async (teamId) => {
    const system = systemTeams.get(teamId)?.system;
    return system
      ? systemMemberIds(dependencies, system)
      : (await memberships.ofTeams([teamId])).map(({ personId }) => personId);
  };

  /** The directory is this roster, and is sorted already. */
  async function everyone({ role, sort, ...query }: z.output<typeof memberQuery>): Promise<Page<Member>> {
    if (role === 'coordinator') return { total: 0, rows: [] };
    const nobodyInParticular = { id: null, audience: 'members', teammateIds: new Set<Id>() } as const;
    const { total, rows } = await people.directory(nobodyInParticular, {
      ...query,
      sort: sort === 'joinedAt' ? 'createdAt' : 'name',
      status: 'active',
    });
    return { total, rows: rows.map(({ id, name, createdAt }) => ({ id, name, role: 'member', joinedAt: createdAt })) };
  }

  async function rosterOf(teamId: Id): Promise<Member[]> {
    if (systemTeams.has(teamId)) {
      return (await people.getByIds(await memberIds(teamId))).map(({ id, name, createdAt }) => ({
        id,
        name,
        role: 'member',
        joinedAt: createdAt,
      }));
    }
    const found = await memberships.ofTeams([teamId]);
    const present = byId(await people.getByIds(found.map(({ personId }) => personId)));
    return found.flatMap(({ personId, role, joinedAt }) => {
      const person = present.get(personId);
      return person ? { id: personId, name: person.name, role, joinedAt } : [];
    });
  }

  const standingOf: UseCases['standingOf'] = async (personId) => {
    const own = await liveMembershipsOf(personId);
    const led = own.filter(({ role }) => role === 'coordinator').map(({ teamId }) => teamId);
    const below = led.length === 0 ? [] : await teams.subTeamsOf(led);
    return {
      teamIds: [...own.map(({ teamId }) => teamId), ...(await systemTeamsOf(dependencies, personId, led.length > 0))],
      coordinatedTeamIds: [...led, ...below.map(({ id }) => id)],
    };
  };

  return {
    memberIds,
    standingOf,

    async secretsFrom(personId, within) {
      const hidden = (await teams.hidden()).filter(
        ({ id, parentId }) => !within || id === within || parentId === within,
      );
      if (hidden.length === 0 || (await roles.holders(overseers)).includes(personId)) return [];
      return outside(
        await standingOf(personId),
        hidden.map(({ id }) => id),
      );
    },

    async teammatesOf(personId) {
      const own = await liveMembershipsOf(personId);
      const closed = (await teams.getByIds(own.map(({ teamId }) => teamId))).filter(
        ({ joining }) => joining !== 'open',
      );
      return (await memberships.ofTeams(closed.map(({ id }) => id))).map((each) => each.personId);
    },

    async coordinatorIds(teamId) {
      const { parentId } = await teams.get(teamId, { includeDeleted: true });
      const found = await memberships.ofTeams(parentId === null ? [teamId] : [teamId, parentId]);
      return [...new Set(found.filter(({ role }) => role === 'coordinator').map(({ personId }) => personId))];
    },

    async members(teamId, input = {}) {
      const query = parse(memberQuery, input);
      if ((await teams.get(teamId, { includeDeleted: true })).system === 'everyone') return everyone(query);
      const byName = byText<Member>((row) => row.name, query.language);
      const byRole = byCode<Member>((row) => row.role);
      return pageFrom(await rosterOf(teamId), query, {
        filters: { role: (row, role) => row.role === role },
        text: (row) => row.name,
        sorts: {
          name: byName,
          role: (a, b) => byRole(a, b) || byName(a, b),
          joinedAt: byCode((row) => row.joinedAt),
        },
      });
    },
  };
}
