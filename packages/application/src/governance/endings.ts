import type { GovernanceService } from '../contracts/governance.ts';
import type { EndingPayloads, Endings } from '../kernel/index.ts';
import type { GovernancePorts } from './ports.ts';

type Context = Pick<GovernancePorts, 'applications'> & Pick<GovernanceService, 'withdraw'>;

async function withdrawPending(
  { applications, withdraw }: Context,
  { actorId, personId }: EndingPayloads['deletion'],
): Promise<void> {
  const pending = (await applications.ofPerson(personId)).find(({ state }) => state === 'submitted');
  if (pending) await withdraw(actorId, pending.id);
}

export const governanceEndings: Endings<Context> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Votes that they cast stand. Who may vote or read votes is judged on each request.' },
  restriction: { says: 'Their application and term stand, and count for nothing until they sign.' },
  suspension: { says: 'Their pending application is withdrawn. Their term runs on.', handle: withdrawPending },
  deletion: { says: 'Their pending application is withdrawn. Their term runs on.', handle: withdrawPending },
  erasure: { says: 'Their term lapses, their motivation goes, and their details are blanked out.' },
};
