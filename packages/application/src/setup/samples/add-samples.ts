import { RuleViolation } from '@guildhall/domain/kernel';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { addMembership } from './membership.ts';
import { addPeople, samplePerson } from './people.ts';
import { addTasks } from './tasks.ts';
import { addTeams } from './teams.ts';

/** Goes through the services, so the data obeys every rule and has a history. Nobody in it can sign in. */
export async function addSamples(services: Dependencies, actorId: ActorId, scale: number): Promise<void> {
  if (await services.people.findByEmail(samplePerson(0).email)) throw new RuleViolation('setup.samplesExist');
  const personIds = await addPeople(services, actorId, 50 * scale);
  const teams = await addTeams(services, actorId, personIds);
  await addTasks(services, actorId, teams, 1000 * scale);
  await addMembership(services, actorId, personIds, teams);
}
