import type { AuditService } from '@guildhall/application/contracts/audit';
import type { IdentityService } from '@guildhall/application/contracts/identity';
import type {
  PeopleService,
  Person,
  personChanges,
  Viewer,
  VisiblePerson,
} from '@guildhall/application/contracts/people';
import type { GuardedRegister } from '@guildhall/application/contracts/register';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { SegmentsService } from '@guildhall/application/contracts/segments';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { peoplePolicy } from '@guildhall/application/people';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allow, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly identity: IdentityService;
  readonly people: PeopleService;
  readonly register: GuardedRegister;
  readonly segments: SegmentsService;
  readonly roles: RolesService;
  readonly teams: GuardedTeams;
}

/** A route gets no contact details from its access check. It must ask `show` or the directory, which keep to the audiences. */
type Named = Pick<Person, 'id' | 'name' | 'deletedAt' | 'admission'> & { readonly roles: readonly Role[] };

export interface PeopleAccess extends Record<'see' | 'seeHistory' | 'edit' | 'moderate', Access<Named>> {
  readonly manage: Access<void>;
  setsAddress(actor: Actor, person: Named): Promise<boolean>;
  /** A new address is judged with the person held, so that no role is granted between the check and the change. */
  update(actor: Actor, person: Named, changes: z.input<typeof personChanges>): Promise<Person>;
  show(actor: Actor, id: Id): Promise<VisiblePerson>;
  viewerFor(actor: Actor): Promise<Viewer>;
}

export function peopleAccess({ identity, people, roles, teams }: Services): PeopleAccess {
  const viewerFor = async (actor: Actor) => peoplePolicy.viewer(actor, await teams.seenBy(actor).teammates());

  const setsAddress: PeopleAccess['setsAddress'] = async (actor, person) =>
    peoplePolicy.setAddress(actor, {
      ...person,
      hasAccount: await identity.hasAccount(person.id),
      entrustments: await people.entrustmentsOf(person.id),
    });

  const see = ownGuard(async (actor, { id }): Promise<Named> => {
    const { name, deletedAt, admission } = await people.get(id, { includeDeleted: true });
    orNotFound(peoplePolicy.see(actor, { id, deletedAt, admission }), 'person', id);
    return { id, name, deletedAt, admission, roles: await roles.heldOrDue(id) };
  });

  return {
    see,
    seeHistory: see.and(peoplePolicy.seeHistory),
    edit: see.and(peoplePolicy.edit),
    moderate: see.and(peoplePolicy.moderate),
    manage: when(peoplePolicy.manage),
    setsAddress,
    update: (actor, person, changes) =>
      people.holding(person.id, async () => {
        if (changes.email !== undefined && changes.email !== (await people.get(person.id)).email) {
          const held = { ...person, roles: await roles.heldOrDue(person.id) };
          allow(await setsAddress(actor, held), 'person.addressNotYours');
        }
        return people.update(actor.id, person.id, changes);
      }),
    show: async (actor, id) => people.view(await viewerFor(actor), id),
    viewerFor,
  };
}
