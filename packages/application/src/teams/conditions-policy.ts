import type { Actor } from '@guildhall/domain/kernel';
import type { TeamsService } from '../contracts/teams.ts';
import type { Condition } from '../kernel/index.ts';
import { teamsPolicy } from './policy.ts';

export async function teamsConditions(_given: object, reader: Actor, teams: TeamsService): Promise<Condition[]> {
  const known = (await teams.all('en')).filter((team) => !team.system && teamsPolicy.see(reader, team));
  return [
    {
      name: 'team',
      label: { key: 'team.kind' },
      choices: known.map(({ id, name }) => ({ value: id, label: name })),
      select: async (id) => ({ only: await teams.memberIds(id) }),
    },
  ];
}
