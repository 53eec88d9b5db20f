import { type Actor, actsAs, type Id, type Role } from '@guildhall/domain/kernel';
import type { Person } from '../contracts/people.ts';

/** The person who is acted on, with the roles that they hold or are due to hold. */
interface Target {
  readonly id: Id;
  readonly roles: readonly Role[];
}

const manage = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

/** An Admin's record is out of others' reach: changing its address would be a way to take over the account. */
const outranks = (actor: Actor, target: Target): boolean =>
  actsAs(actor, 'Admin') || (manage(actor) && !target.roles.includes('Admin'));

export const peoplePolicy = {
  manage,
  see: (actor: Actor, person: Person): boolean => person.deletedAt === null || manage(actor),
  edit: (actor: Actor, target: Target): boolean => actor.id === target.id || outranks(actor, target),
  /** Suspend, reinstate, delete and restore. */
  moderate: outranks,
  seeHistory: (actor: Actor, person: Person): boolean => actor.id === person.id || manage(actor),
  /** The person as this actor may see them. */
  redact: (actor: Actor, person: Person): Person =>
    person.suspensionReason === null || manage(actor) ? person : { ...person, suspensionReason: null },
};
