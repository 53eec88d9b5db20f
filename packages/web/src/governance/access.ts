import type { ApplicationWithHistory, GovernanceService } from '@guildhall/application/contracts/governance';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import { governancePolicy } from '@guildhall/application/governance';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly governance: GovernanceService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface GovernanceAccess
  extends Record<'see' | 'withdraw' | 'judge' | 'vote', Access<ApplicationWithHistory>> {
  readonly review: Access<void>;
  /** Depends on what is asked for, so it runs once the input is known. */
  allowOutcome(actor: Actor, application: ApplicationWithHistory, outcome: string): Promise<void>;
}

export function governanceAccess({ governance, roles }: Services): GovernanceAccess {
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
    async allowOutcome(actor, { id, personId }, outcome) {
      if (outcome !== 'approved') return;
      allow(
        governancePolicy.approve(actor, await roles.custodyOf(personId), await governance.votes(id)),
        'application.needsSecondPerson',
      );
    },
  };
}
