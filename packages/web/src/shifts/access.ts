import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedShifts, Rota, Shift, ShiftEvent, SignUpWithShift } from '@guildhall/application/contracts/shifts';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly shifts: GuardedShifts;
  readonly teams: GuardedTeams;
}

export interface ShiftsAccess
  extends Record<'seeEvent' | 'manageEvent' | 'organise', Access<ShiftEvent>>,
    Record<'seeRota' | 'manageRota', Access<Rota>>,
    Record<'seeShift' | 'manageShift', Access<Shift>>,
    Record<'withdraw' | 'decide', Access<SignUpWithShift>> {
  readonly createEvent: Access<void>;
  /** A rota goes only to a team whose shifts the actor manages. */
  allowTeam(actor: Actor, teamId: Id | undefined): void;
}

export function shiftsAccess({ shifts }: Services): ShiftsAccess {
  const seeEvent = guard((_actor, { id }) => shifts.getEvent(id));
  const seeRota = guard((actor, { id }) => shifts.seenBy(actor).getRota(id));
  const seeShift = guard((actor, { id }) => shifts.seenBy(actor).get(id));
  const loadSignUp = (actor: Actor, { id }: { readonly id: Id }): Promise<SignUpWithShift> =>
    shifts.seenBy(actor).getSignUp(id);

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
    allowTeam(actor, teamId) {
      if (teamId === undefined) return;
      allowTeam(actor, teamId);
      allow(shiftsPolicy.manage(actor, { teamId }), 'rota.onlyYourTeams');
    },
  };
}
