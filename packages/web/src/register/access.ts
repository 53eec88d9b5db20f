import type { PeopleService } from '@guildhall/application/contracts/people';
import type { CustomField, Entry, EntryChanges, GuardedRegister } from '@guildhall/application/contracts/register';
import type { RolesService } from '@guildhall/application/contracts/roles';
import { registerPolicy } from '@guildhall/application/register';
import { type Actor, type Id, NotFound } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly register: GuardedRegister;
  readonly roles: RolesService;
}

export interface RegisterAccess extends Record<'see' | 'edit' | 'editContacts' | 'annotate', Access<Entry>> {
  readonly defineFields: Access<void>;
  readonly field: Access<CustomField>;
  entryOf(actor: Actor, id: Id): Promise<Entry>;
  /** Refuses the whole if any part of it is not the actor's to change. */
  update(actor: Actor, id: Id, changes: EntryChanges): Promise<void>;
}

export function registerAccess({ people, register, roles }: Services): RegisterAccess {
  const entryOf = async (actor: Actor, id: Id): Promise<Entry> => (await register.seenBy(actor).view([id]))[0] as Entry;

  const see = ownGuard(async (actor, { id }) => {
    const person = await people.get(id, { includeDeleted: true });
    orNotFound(registerPolicy.see(actor, person), 'person', id);
    return entryOf(actor, person.id);
  });
  const edit = see.and(async (actor, { id }) => registerPolicy.edit(actor, id, await roles.heldOrDue(id)));

  return {
    see,
    edit,
    entryOf,
    editContacts: edit.and((actor, { id }) => registerPolicy.editContacts(actor, id)),
    annotate: see.and((actor, { id }) => registerPolicy.annotate(actor, id)),
    defineFields: when(registerPolicy.defineFields),
    field: guard(async (actor, { id }) => {
      allow(registerPolicy.defineFields(actor));
      const field = (await register.seenBy(actor).fields()).find((each) => each.id === id);
      if (!field) throw new NotFound('field', id);
      return field;
    }),
    async update(actor, id, changes) {
      allow(registerPolicy.change(actor, id, changes, await register.seenBy(actor).fields()), 'register.notYours');
      await register.update(actor.id, id, changes);
    },
  };
}
