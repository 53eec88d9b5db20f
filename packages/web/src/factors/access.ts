import type { Factor, FactorsService } from '@guildhall/application/contracts/factors';
import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import { factorsPolicy } from '@guildhall/application/factors';
import { type Access, allow, fresh, guard, orNotFound, ownGuard, signedIn, when } from '../kernel/index.ts';

export interface Services {
  readonly factors: FactorsService;
  readonly people: PeopleService;
}

export interface FactorsAccess {
  readonly seeOwn: Access<undefined>;
  readonly add: Access<undefined>;
  readonly remove: Access<Factor>;
  readonly seeRequirement: Access<void>;
  readonly require: Access<void>;
  readonly reset: Access<Person>;
}

export function factorsAccess({ factors, people }: Services): FactorsAccess {
  const seeOwn: Access<undefined> = { ...signedIn, beforeFactor: true };
  return {
    seeOwn,
    add: fresh(seeOwn),
    remove: fresh(
      ownGuard(async (actor, { id }) => {
        const factor = await factors.get(id);
        orNotFound(factorsPolicy.remove(actor, factor), 'factor', id);
        return factor;
      }),
    ),
    seeRequirement: when(factorsPolicy.manage),
    require: fresh(when(factorsPolicy.manage)),
    reset: fresh(
      guard((actor, { id }) => {
        allow(factorsPolicy.manage(actor));
        return people.get(id);
      }),
    ),
  };
}
