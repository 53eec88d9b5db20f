import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { HoursEntry, OfferWithShifts, Rota, Shift, SignUp, TeamReach } from '../contracts/shifts.ts';

/** A rota, or a shift of one. */
type Owned = Pick<Rota, 'teamId'>;

const manageEvents = (actor: Actor): boolean => actsAs(actor, 'ShiftsAdmin');

const see = (actor: Actor, { teamId }: Owned): boolean => actor.admitted && !actor.secretTeamIds.includes(teamId);

const manage = (actor: Actor, owned: Owned): boolean =>
  see(actor, owned) && (manageEvents(actor) || actor.coordinatedTeamIds.includes(owned.teamId));

const shiftsOf = ({ shift, wantedShift }: OfferWithShifts): Shift[] => (wantedShift ? [shift, wantedShift] : [shift]);

const vouchesFor = (actor: Actor, entry: Pick<HoursEntry, 'personId' | 'teamId'>): boolean =>
  manage(actor, entry) && (entry.personId !== actor.id || actsAs(actor, 'Admin'));

export const shiftsPolicy = {
  /** The same rules as `see` and `manage`, for a list. */
  seen: (actor: Actor): TeamReach => ({ except: actor.secretTeamIds, ...(!actor.admitted && { teamIds: [] }) }),
  managed: (actor: Actor): TeamReach => ({
    except: actor.secretTeamIds,
    ...(!manageEvents(actor) && { teamIds: actor.coordinatedTeamIds }),
  }),
  /** The narrowest audience for contact details that the actor is in. */
  audience(actor: Actor): 'board' | 'coordinators' | 'members' {
    if (actsAs(actor, 'Board', 'PeopleAdmin')) return 'board';
    return actor.coordinatedTeamIds.length > 0 ? 'coordinators' : 'members';
  },
  seeOffer: (actor: Actor, offer: OfferWithShifts): boolean =>
    [offer.personId, offer.recipientId].includes(actor.id) || shiftsOf(offer).some((shift) => manage(actor, shift)),
  answerOffer: (actor: Actor, { recipientId }: OfferWithShifts): boolean => recipientId === actor.id,
  withdrawOffer: (actor: Actor, { personId }: OfferWithShifts): boolean => personId === actor.id,
  /** The shifts for which the offer awaits an agreement that the actor may give. */
  toApprove: (actor: Actor, offer: OfferWithShifts): Id[] =>
    shiftsOf(offer).flatMap((shift) =>
      offer.awaitedShiftIds.includes(shift.id) && manage(actor, shift) ? shift.id : [],
    ),
  seeHours: (actor: Actor, entry: HoursEntry): boolean => entry.personId === actor.id || manage(actor, entry),
  /** Add, approve or reject them. Only an Admin does that for their own. */
  vouchesFor,
  deleteHours: (actor: Actor, entry: HoursEntry): boolean => entry.personId === actor.id || vouchesFor(actor, entry),
  manageEvents,
  see,
  manage,
  manageAny: (actor: Actor): boolean => manageEvents(actor) || actor.coordinatedTeamIds.length > 0,
  /** Everyone may know who is on a shift. Who asked, waits, was refused or stayed away is not for all. */
  seeSignUp: (actor: Actor, signUp: SignUp, shift: Owned): boolean =>
    signUp.personId === actor.id || manage(actor, shift) || (see(actor, shift) && signUp.state === 'confirmed'),
  withdraw: (actor: Actor, signUp: SignUp): boolean => signUp.personId === actor.id,
};
