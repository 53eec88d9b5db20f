import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';

interface Owned {
  readonly personId: Id;
}

const manage = (actor: Actor): boolean => actsAs(actor, 'ShiftsAdmin');
const owns = (actor: Actor, { personId }: Owned): boolean => personId === actor.id;
const organises = (actor: Actor): boolean => manage(actor) || actor.coordinatedTeamIds.length > 0;

export const volunteersPolicy = {
  /** Say which qualifications there are. */
  manage,
  /** Write a profile or a history, or claim a qualification. */
  write: owns,
  /** Read who holds what. */
  organises,
  /** Read someone's profile and qualifications. Every member may read a history. */
  read: (actor: Actor, owned: Owned): boolean => owns(actor, owned) || organises(actor),
  /** Only an Admin vouches for themselves. */
  confirm: (actor: Actor, owned: Owned): boolean => manage(actor) && (!owns(actor, owned) || actsAs(actor, 'Admin')),
  remove: (actor: Actor, owned: Owned): boolean => owns(actor, owned) || manage(actor),
};
