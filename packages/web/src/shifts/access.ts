import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type {
  GuardedShifts,
  HoursEntry,
  OfferWithShifts,
  Rota,
  Shift,
  ShiftEvent,
  SignUpWithShift,
} from '@guildhall/application/contracts/shifts';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import type { VolunteersService } from '@guildhall/application/contracts/volunteers';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly shifts: GuardedShifts;
  readonly teams: GuardedTeams;
  readonly volunteers: VolunteersService;
}

export interface ShiftsAccess
  extends Record<'seeEvent' | 'manageEvent' | 'organise', Access<ShiftEvent>>,
    Record<'seeRota' | 'manageRota', Access<Rota>>,
    Record<'seeShift' | 'manageShift', Access<Shift>>,
    Record<'withdraw' | 'offer' | 'decide', Access<SignUpWithShift>> {
  readonly createEvent: Access<void>;
  readonly organisers: Access<void>;
  readonly seeSignUp: Access<SignUpWithShift>;
  readonly offers: Record<'see' | 'answer' | 'withdraw' | 'approve', Access<OfferWithShifts>>;
  readonly hours: Record<'decide' | 'remove', Access<HoursEntry>>;
  /** For a `shiftId` in an input. */
  allowShift(actor: Actor, id: Id): Promise<void>;
  /** For those in the input of several sign-ups. */
  allowShifts(actor: Actor, ids: readonly Id[]): Promise<void>;
  allowHours(actor: Actor, entry: Pick<HoursEntry, 'personId' | 'teamId'>): void;
  /** A rota goes only to a team whose shifts the actor manages. */
  allowTeam(actor: Actor, teamId: Id | undefined): void;
}

export function shiftsAccess({ shifts }: Services): ShiftsAccess {
  const seeEvent = guard((_actor, { id }) => shifts.getEvent(id));
  const seeRota = guard((actor, { id }) => shifts.seenBy(actor).getRota(id));
  const seeShift = guard((actor, { id }) => shifts.seenBy(actor).get(id));
  const loadSignUp = (actor: Actor, { id }: { readonly id: Id }): Promise<SignUpWithShift> =>
    shifts.seenBy(actor).getSignUp(id);

  const offer = guard((actor, { id }) => shifts.seenBy(actor).getOffer(id));
  const entry = guard((actor, { id }) => shifts.seenBy(actor).getHoursEntry(id));

  return {
    createEvent: when(shiftsPolicy.manageEvents),
    seeEvent,
    manageEvent: seeEvent.and(shiftsPolicy.manageEvents),
    organise: seeEvent.and(shiftsPolicy.manageAny),
    seeRota,
    manageRota: seeRota.and(shiftsPolicy.manage),
    seeShift,
    manageShift: seeShift.and(shiftsPolicy.manage),
    withdraw: ownGuard(loadSignUp).and(shiftsPolicy.withdraw),
    decide: guard(loadSignUp).and((actor, { shift }) => shiftsPolicy.manage(actor, shift)),
    organisers: when(shiftsPolicy.manageAny),
    seeSignUp: guard(loadSignUp),
    offer: guard(loadSignUp).and(
      (actor, signUp) => shiftsPolicy.withdraw(actor, signUp) && shiftsPolicy.see(actor, signUp.shift),
    ),
    offers: {
      see: offer,
      answer: offer.and(shiftsPolicy.answerOffer),
      withdraw: offer.and(shiftsPolicy.withdrawOffer),
      approve: offer.and((actor, found) => shiftsPolicy.toApprove(actor, found).length > 0),
    },
    hours: { decide: entry.and(shiftsPolicy.vouchesFor), remove: entry.and(shiftsPolicy.deleteHours) },
    allowShift: async (actor, id) =>
      allow(shiftsPolicy.manage(actor, await shifts.seenBy(actor).get(id)), 'shift.notYours'),
    async allowShifts(actor, ids) {
      const seen = await shifts.seenBy(actor).getByIds(ids);
      for (const id of ids)
        orNotFound(
          seen.some((shift) => shift.id === id),
          'shift',
          id,
        );
    },
    allowHours(actor, hours) {
      allowTeam(actor, hours.teamId);
      allow(shiftsPolicy.vouchesFor(actor, hours), 'hoursEntry.notYoursToAdd');
    },
    allowTeam(actor, teamId) {
      if (teamId === undefined) return;
      allowTeam(actor, teamId);
      allow(shiftsPolicy.manage(actor, { teamId }), 'rota.onlyYourTeams');
    },
  };
}
