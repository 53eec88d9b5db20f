import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import {
  type Assignment,
  type newAssignment,
  type OfferedRoles,
  type Proposal,
  type RolesService,
  roleSchemas,
} from '@guildhall/application/contracts/roles';
import { rolesPolicy } from '@guildhall/application/roles';
import type { Actor, Role } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allow, fresh, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface RolesAccess {
  readonly schemas: ReturnType<typeof roleSchemas>;
  /** The roles that are on, the standard ones first. */
  rolesOn(): Promise<Role[]>;
  readonly manage: Access<void>;
  readonly end: Access<Assignment>;
  readonly seeHolder: Access<Person>;
  readonly decline: Access<Proposal>;
  readonly approve: Access<Proposal>;
  /** Depends on what is asked for, so it runs once the input is known. Says whether it needs no second person. */
  allowGrant(actor: Actor, input: z.output<typeof newAssignment>): Promise<boolean>;
}

export function rolesAccess({ people, roles }: Services, offered: OfferedRoles): RolesAccess {
  const schemas = roleSchemas(offered.allRoles);
  const decline = guard((actor, { id }) => {
    allow(rolesPolicy.manage(actor));
    return roles.getProposal(id);
  }).and((actor, { role }) => rolesPolicy.manageRole(actor, role));

  return {
    schemas,
    async rolesOn() {
      const on = await offered.roles();
      return schemas.role.options.filter((role) => on.includes(role));
    },
    decline,
    approve: fresh(
      decline.and(async (actor, { role, personId, proposerId }) => {
        const parties = [await roles.custodyOf(personId), await roles.custodyOf(proposerId)];
        allow(rolesPolicy.approve(actor, role, await roles.custodyOf(actor.id), parties), 'role.notYoursToApprove');
        return true;
      }),
    ),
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
    async allowGrant(actor, input) {
      allow(rolesPolicy.grant(actor, input), 'role.notYoursToGrant');
      return rolesPolicy.grantAlone(actor, await roles.custodyOf(actor.id), await roles.custodyOf(input.personId));
    },
  };
}
