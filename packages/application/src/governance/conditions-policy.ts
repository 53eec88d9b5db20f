import { type Tier, tiers } from '@guildhall/domain/governance';
import type { Actor } from '@guildhall/domain/kernel';
import { actsAs } from '@guildhall/domain/kernel';
import type { GovernanceService } from '../contracts/governance.ts';
import type { Condition } from '../kernel/index.ts';

export async function governanceConditions(
  _given: object,
  reader: Actor,
  governance: GovernanceService,
): Promise<Condition[]> {
  if (!actsAs(reader, 'Board', 'PeopleAdmin')) return [];
  return [
    {
      name: 'tier',
      label: { key: 'application.field.tier' },
      choices: tiers.map((value) => ({ value, label: { key: `application.tier.${value}` } })),
      select: async (tier) => ({ only: await governance.holdersOf(tier as Tier) }),
    },
  ];
}
