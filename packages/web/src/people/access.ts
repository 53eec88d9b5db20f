import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService, Person, peopleQuery } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { Page } from '@guildhall/application/kernel';
import { peoplePolicy } from '@guildhall/application/people';
import type { Actor } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface PeopleAccess extends Record<'see' | 'seeHistory' | 'edit' | 'moderate', Access<Person>> {
  readonly manage: Access<void>;
  /** The directory as the actor may see it. */
  list(actor: Actor, query: z.output<typeof peopleQuery>): Promise<Page<Person>>;
}

export function peopleAccess({ people, roles }: Services): PeopleAccess {
  const see = guard(async (actor, { id }) => {
    const person = await people.get(id, { includeDeleted: true });
    orNotFound(peoplePolicy.see(actor, person), 'person', id);
    return peoplePolicy.redact(actor, person);
  });
  return {
    see,
    seeHistory: see.and(peoplePolicy.seeHistory),
    edit: see.and(async (actor, { id }) => peoplePolicy.edit(actor, { id, roles: await roles.heldOrDue(id) })),
    moderate: see.and(async (actor, { id }) => peoplePolicy.moderate(actor, { id, roles: await roles.heldOrDue(id) })),
    manage: when(peoplePolicy.manage),
    async list(actor, query) {
      allow(query.status !== 'deleted' || peoplePolicy.manage(actor));
      const { total, rows } = await people.list(query);
      return { total, rows: rows.map((person) => peoplePolicy.redact(actor, person)) };
    },
  };
}
