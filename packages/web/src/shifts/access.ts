import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { Rota, Shift, ShiftEvent, ShiftsService, SignUpWithShift } from '@guildhall/application/contracts/shifts';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly shifts: ShiftsService;
  readonly teams: TeamsService;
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
  const seeRota = guard(async (actor, { id }) => {
    const rota = await shifts.getRota(id);
    orNotFound(shiftsPolicy.see(actor, rota), 'rota', id);
    return rota;
  });
  const seeShift = guard(async (actor, { id }) => {
    const shift = await shifts.get(id);
    orNotFound(shiftsPolicy.see(actor, shift), 'shift', id);
    return shift;
  });
  async function loadSignUp(actor: Actor, { id }: { readonly id: Id }): Promise<SignUpWithShift> {
    const signUp = await shifts.getSignUp(id);
    orNotFound(shiftsPolicy.seeSignUp(actor, signUp, signUp.shift), 'sign-up', id);
    return signUp;
  }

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
