import { samplePeople } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import { pick, type Sampling } from '../kernel/index.ts';

export async function rolesSamples(
  { roles }: { readonly roles: RolesService },
  { actorId, take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  for (const [index, role] of (['Board', 'Board', 'PeopleAdmin', 'TeamsAdmin'] as const).entries()) {
    await roles.grant(actorId, { personId: pick(personIds, index), role });
  }
}
