import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { addressesOf, create, hasAddress, noAddress, type Person } from '@guildhall/domain/people';
import { enrolment, type PeopleService } from '../contracts/people.ts';
import { audited, parse } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import type { Dependencies } from './dependencies.ts';

/** A household's mail follows the owner of its address to their new one. With none, it stops. */
export async function redirectHouseholds(
  { people }: Dependencies,
  changes: readonly (readonly [before: Person, after: Person | null])[],
): Promise<void> {
  const moves = new Map(
    changes.flatMap(([before, after]) => {
      const kept = after ? addressesOf(after) : [];
      return addressesOf(before).flatMap((address) =>
        kept.includes(address) ? [] : [[address, kept[0] ?? null] as const],
      );
    }),
  );
  const sharers = moves.size === 0 ? [] : ((await people.sharing?.([...moves.keys()])) ?? []);
  if (sharers.length > 0)
    await people.updateMany(sharers.map((each) => ({ ...each, householdEmail: moves.get(each.householdEmail ?? '') })));
}

/** People who have no address of their own. */
export function householdUseCases(dependencies: Dependencies): Pick<PeopleService, 'enrol' | 'setHousehold'> {
  const { people, clock, newId, unitOfWork } = dependencies;
  const records = audited(people, dependencies);

  function enrolled(id: Id, input: unknown): Person {
    const { email, householdEmail, ...profile } = parse(enrolment, input);
    const person = create(id, { ...profile, email: email ?? noAddress(id) }, clock.now());
    return { ...person, householdEmail: email ? null : householdEmail?.toLowerCase() };
  }

  return {
    enrol: (actorId, inputs) =>
      unitOfWork(async () => {
        const added = await records.insertMany(
          inputs.map((input) => enrolled(newId(), input)),
          { actorId, action: 'person.created' },
        );
        await claimAddresses(dependencies, added);
        return added;
      }),

    setHousehold: (actorId, id, address) =>
      unitOfWork(async () => {
        const { householdEmail } = parse(enrolment.pick({ householdEmail: true }), { householdEmail: address });
        const before = await people.get(id);
        if (hasAddress(before)) throw new RuleViolation('person.hasOwnAddress', { field: 'householdEmail' });
        return records.update(
          before,
          { ...before, householdEmail: householdEmail?.toLowerCase() },
          { actorId, action: 'person.updated' },
        );
      }),
  };
}
