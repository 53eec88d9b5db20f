import { type Actor, actsAs, type Role } from '@guildhall/domain/kernel';
import type { Credential } from '../contracts/identity.ts';
import { couldTakeAll, type Entrustment } from '../contracts/people.ts';

export const identityPolicy = {
  revoke: (actor: Actor, credential: Credential): boolean => credential.personId === actor.id,
  /** The link goes to the person's own mailbox, so the sender gains nothing by it. */
  invite: (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin'),
  /**
   * Whoever holds a password link can become that person, so only an Admin makes one for an account, a role or a right
   * that the actor could not take. It is asked again when the link is used.
   */
  issuePasswordLink: (
    actor: Pick<Actor, 'roles' | 'coordinatedTeamIds'>,
    target: {
      readonly roles: readonly Role[];
      readonly hasAccount: boolean;
      readonly entrustments?: readonly Entrustment[];
    },
  ): boolean =>
    actsAs(actor, 'Admin') ||
    (actsAs(actor, 'PeopleAdmin') &&
      target.roles.length === 0 &&
      !target.hasAccount &&
      couldTakeAll((roles) => actsAs(actor, ...roles), actor.coordinatedTeamIds, target.entrustments)),
};
