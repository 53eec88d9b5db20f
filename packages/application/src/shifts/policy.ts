import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Rota, SignUp } from '../contracts/shifts.ts';

/** A rota, or a shift of one. */
type Owned = Pick<Rota, 'teamId'>;

const manageEvents = (actor: Actor): boolean => actsAs(actor, 'ShiftsAdmin');

const see = (actor: Actor, { teamId }: Owned): boolean => actor.admitted && !actor.secretTeamIds.includes(teamId);

const manage = (actor: Actor, owned: Owned): boolean =>
  see(actor, owned) && (manageEvents(actor) || actor.coordinatedTeamIds.includes(owned.teamId));

export const shiftsPolicy = {
  manageEvents,
  see,
  manage,
  manageAny: (actor: Actor): boolean => manageEvents(actor) || actor.coordinatedTeamIds.length > 0,
  /** Everyone may know who is on a shift. Who asked, waits, was refused or stayed away is not for all. */
  seeSignUp: (actor: Actor, signUp: SignUp, shift: Owned): boolean =>
    signUp.personId === actor.id || manage(actor, shift) || (see(actor, shift) && signUp.state === 'confirmed'),
  withdraw: (actor: Actor, signUp: SignUp): boolean => signUp.personId === actor.id,
};
