import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type SystemTeam, systemTeamIds, systemTeams } from '@guildhall/domain/teams';
import { isMember } from '../contracts/people.ts';
import type { Dependencies } from './dependencies.ts';
import type { TeamRepository } from './ports.ts';

/** Adds the system teams to what is stored. Every change to a team locks it first, which is where these refuse. */
export function withSystemTeams(stored: TeamRepository): TeamRepository {
  return {
    ...stored,
    get: async (id, scope) => systemTeams.get(id) ?? stored.get(id, scope),
    all: async (scope) => [...systemTeams.values(), ...(await stored.all(scope))],

    async getByIds(ids, scope) {
      if (!ids.some((id) => systemTeams.has(id))) return stored.getByIds(ids, scope);
      const own = [...systemTeams.values()].filter(({ id }) => ids.includes(id));
      return [
        ...own,
        ...(await stored.getByIds(
          ids.filter((id) => !systemTeams.has(id)),
          scope,
        )),
      ];
    },

    async lock(id, scope) {
      if (systemTeams.has(id)) throw new RuleViolation('team.keptBySite');
      return stored.lock(id, scope);
    },
  };
}

export async function systemMemberIds(
  { teams, memberships, governance, people, roles }: Dependencies,
  system: SystemTeam,
): Promise<readonly Id[]> {
  async function candidates(): Promise<readonly Id[]> {
    if (system === 'board') return roles.holders(['Board']);
    if (system === 'associate' || system === 'voting') return governance.holdersOf(system);
    const leading = await memberships.coordinators();
    const live = new Set((await teams.getByIds(leading.map(({ teamId }) => teamId))).map(({ id }) => id));
    return leading.filter(({ teamId }) => live.has(teamId)).map(({ personId }) => personId);
  }
  if (system === 'everyone') return people.memberIds();
  return (await people.getByIds(await candidates())).filter(isMember).map(({ id }) => id);
}

/** The same rules, from one person's side. */
export async function systemTeamsOf(
  { governance, people, roles }: Dependencies,
  personId: Id,
  coordinates: boolean,
): Promise<Id[]> {
  const person = await people.find(personId);
  if (!person || !isMember(person)) return [];
  const ids: Id[] = [systemTeamIds.everyone];
  if (coordinates) ids.push(systemTeamIds.coordinators);
  if ((await roles.holders(['Board'])).includes(personId)) ids.push(systemTeamIds.board);
  const term = await governance.termOf(personId);
  return term ? [...ids, systemTeamIds[term.tier]] : ids;
}
