import { personDeactivated } from '../contracts/people.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Dependencies } from './dependencies.ts';
import { memberUseCases } from './members.ts';
import { requestUseCases, settleRequest } from './requests.ts';
import { structureUseCases } from './structure.ts';

export function createTeamsService(dependencies: Dependencies): TeamsService {
  const { events, requests } = dependencies;
  const members = memberUseCases(dependencies);

  events.subscribe(personDeactivated, async ({ actorId, personId }) => {
    for (const request of await requests.pendingOfPerson(personId)) {
      await settleRequest(dependencies, { actorId, request, outcome: 'withdrawn' });
    }
  });

  return { ...structureUseCases(dependencies), ...members, ...requestUseCases(dependencies, members) };
}
