import { entrustmentsWanted } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import { byId, heedEndings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { teamsEndings } from './endings.ts';
import { memberUseCases } from './members.ts';
import { requestUseCases } from './requests.ts';
import { rosterUseCases } from './rosters.ts';
import { structureUseCases } from './structure.ts';
import { withSystemTeams } from './system.ts';

export function createTeamsService(given: Dependencies): TeamsService {
  const dependencies = { ...given, teams: withSystemTeams(given.teams) };
  const { teams, memberships, requests, events } = dependencies;
  const members = { ...rosterUseCases(dependencies), ...memberUseCases(dependencies) };

  heedEndings(events, teamsEndings, dependencies);
  events.subscribe(entrustmentsWanted, async ({ personId, give }) => {
    const own = await memberships.ofPerson(personId);
    const joined = byId(
      await teams.getByIds(
        own.map(({ teamId }) => teamId),
        { includeDeleted: true },
      ),
    );
    const earned = own.filter(({ role, teamId }) => role === 'coordinator' || joined.get(teamId)?.joining !== 'open');
    give(earned.map(({ teamId }) => ({ kind: 'team', teamId })));
  });

  return {
    ...structureUseCases(dependencies),
    ...members,
    ...requestUseCases(dependencies, members),

    async exportPersonalData(personId) {
      const own = await memberships.ofPerson(personId);
      const joined = await teams.getByIds(
        own.map(({ teamId }) => teamId),
        { includeDeleted: true },
      );
      return {
        memberships: own.map((each) => ({ ...each, teamName: joined.find(({ id }) => id === each.teamId)?.name })),
        joinRequests: await requests.ofPerson(personId),
      };
    },

    async erasePersonalData({ personId, terms }) {
      for (const { id } of await memberships.ofPerson(personId)) await memberships.purge(id);
      for (const request of await requests.ofPerson(personId))
        await requests.update({ ...request, message: null, reason: null });
      await requests.mask(terms);
      await teams.mask(terms);
    },
  };
}
