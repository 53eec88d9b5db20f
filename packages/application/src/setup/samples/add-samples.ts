import { RuleViolation } from '@guildhall/domain/kernel';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { addBudget } from './budget.ts';
import { addCampaigns } from './campaigns.ts';
import { addCamps } from './camps.ts';
import { addProducts } from './catalog.ts';
import { addClients } from './clients.ts';
import { addFeedback } from './feedback.ts';
import { addMembership } from './membership.ts';
import { addOrders } from './orders.ts';
import { addPeople, samplePerson } from './people.ts';
import { addShifts } from './shifts.ts';
import { addTasks } from './tasks.ts';
import { addTeams } from './teams.ts';

/** Goes through the services, so the data obeys every rule and has a history. Nobody in it can sign in. */
export async function addSamples(services: Dependencies, actorId: ActorId, scale: number): Promise<void> {
  if (await services.people.findByEmail(samplePerson(0).email)) throw new RuleViolation('setup.samplesExist');
  const personIds = await addPeople(services, actorId, 50 * scale);
  const teams = await addTeams(services, actorId, personIds);
  await addTasks(services, actorId, teams, 1000 * scale);
  await addMembership(services, actorId, personIds, teams);
  await services.places.install();
  await addClients(services, actorId, personIds);
  await addOrders(services, actorId, { personIds, productIds: await addProducts(services, actorId) });
  await addShifts(services, actorId, teams);
  await addBudget(services, actorId, teams);
  await addCamps(services, actorId, personIds);
  await addFeedback(services, personIds);
  await addCampaigns(services, actorId, teams);
}
