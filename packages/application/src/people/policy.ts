import { type Actor, actsAs, type Id, type Role } from '@guildhall/domain/kernel';
import { couldTakeAll, type Entrustment, type Person, type Viewer } from '../contracts/people.ts';

/** The person who is acted on, with the roles that they hold or are due to hold. */
interface Target {
  readonly id: Id;
  readonly roles: readonly Role[];
}

const manage = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

const coordinates = (actor: Actor): boolean => actor.coordinatedTeamIds.length > 0;

const outranks = (actor: Actor, target: Target): boolean =>
  actsAs(actor, 'Admin') || (manage(actor) && !target.roles.includes('Admin'));

export const peoplePolicy = {
  manage,
  /** Newcomers are known only to those who review them, and the deleted only to those who manage people. */
  see: (actor: Actor, { id, deletedAt, admission }: Pick<Person, 'id' | 'deletedAt' | 'admission'>): boolean =>
    id === actor.id ||
    manage(actor) ||
    (actor.admitted &&
      deletedAt === null &&
      (admission === 'admitted' || (admission === 'waiting' && coordinates(actor)))),
  list: (actor: Actor, status: string | undefined): boolean =>
    [undefined, 'active', 'suspended'].includes(status) || manage(actor),
  edit: (actor: Actor, target: Target): boolean => actor.id === target.id || outranks(actor, target),
  /**
   * Whoever sets an address without proof can reset the password through it, so only an Admin does it to an
   * account, a role or a right that the actor could not take. People change their own by verifying a new one.
   */
  setAddress: (
    actor: Actor,
    target: Target & { readonly hasAccount: boolean; readonly entrustments?: readonly Entrustment[] },
  ): boolean =>
    actsAs(actor, 'Admin') ||
    (manage(actor) &&
      target.roles.length === 0 &&
      !target.hasAccount &&
      couldTakeAll((roles) => actsAs(actor, ...roles), actor.coordinatedTeamIds, target.entrustments)),
  /** Suspend, reinstate, delete and restore. */
  moderate: outranks,
  seeHistory: (actor: Actor, { id }: Pick<Person, 'id'>): boolean => actor.id === id || manage(actor),
  viewer: (actor: Actor, teammateIds: readonly Id[]): Viewer => ({
    id: actor.id,
    audience: manage(actor) ? 'board' : coordinates(actor) ? 'coordinators' : 'members',
    teammateIds: new Set(teammateIds),
  }),
};
