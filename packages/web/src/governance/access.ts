import type { ApplicationWithHistory, GovernanceService } from '@guildhall/application/contracts/governance';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { governancePolicy } from '@guildhall/application/governance';
import { type Access, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly governance: GovernanceService;
  readonly people: PeopleService;
}

export interface GovernanceAccess
  extends Record<'see' | 'withdraw' | 'judge' | 'vote', Access<ApplicationWithHistory>> {
  readonly review: Access<void>;
}

export function governanceAccess({ governance }: Services): GovernanceAccess {
  const see = guard(async (actor, { id }) => {
    const application = await governance.get(id);
    orNotFound(governancePolicy.see(actor, application), 'application', id);
    return application;
  });
  return {
    see,
    withdraw: see.and(governancePolicy.withdraw),
    judge: see.and(governancePolicy.judge),
    vote: see.and(governancePolicy.vote),
    review: when(governancePolicy.review),
  };
}
