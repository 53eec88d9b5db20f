import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import type { Assignment, newAssignment, RolesService } from '@guildhall/application/contracts/roles';
import { rolesPolicy } from '@guildhall/application/roles';
import type { Actor } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface RolesAccess {
  readonly manage: Access<void>;
  readonly end: Access<Assignment>;
  readonly seeHolder: Access<Person>;
  /** Depends on what is asked for, so it runs once the input is known. */
  allowGrant(actor: Actor, input: z.output<typeof newAssignment>): void;
}

export function rolesAccess({ people, roles }: Services): RolesAccess {
  return {
    seeHolder: guard(async (_actor, { id }) => {
      const person = await people.get(id);
      orNotFound(person.admission === 'admitted', 'person', id);
      return person;
    }),
    manage: when(rolesPolicy.manage),
    end: guard((actor, { id }) => {
      allow(rolesPolicy.manage(actor));
      return roles.get(id);
    }).and((actor, { role }) => rolesPolicy.manageRole(actor, role)),
    allowGrant: (actor, input) => allow(rolesPolicy.grant(actor, input), 'role.notYoursToGrant'),
  };
}
