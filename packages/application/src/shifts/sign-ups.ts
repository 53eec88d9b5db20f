import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { cancel, confirm, isBound, markNoShow, refuse, type SignUp, withdraw } from '@guildhall/domain/shifts';
import {
  assignment,
  explanation,
  type Shift,
  type ShiftsService,
  type SignUpWithShift,
  signUpQuery,
} from '../contracts/shifts.ts';
import { type ActorId, byCode, pageFrom, parse } from '../kernel/index.ts';
import { givePlace, signSelfUp } from './booking.ts';
import type { Dependencies } from './dependencies.ts';
import { describe, lockShift } from './describe.ts';
import { reportStep, saveStep } from './news.ts';
import { knownTo } from './outsiders.ts';
import { passOn } from './waiting-list.ts';

type SignUpUseCases = Pick<
  ShiftsService,
  | `${'get' | 'confirm' | 'refuse' | 'withdraw' | 'cancel'}SignUp`
  | 'signUpsFor'
  | 'listSignUps'
  | 'upcomingOf'
  | 'signUp'
  | 'assign'
  | 'markNoShow'
>;

const byStart = byCode<SignUpWithShift>(({ startsAt }) => startsAt);
const reasonIn = (input: unknown = {}): string | null => parse(explanation, input).reason ?? null;

export function signUpUseCases(dependencies: Dependencies): SignUpUseCases {
  const { shifts, signUps, people, clock, unitOfWork } = dependencies;

  const step = (actorId: ActorId, id: Id, transition: (signUp: SignUp, shift: Shift) => SignUp): Promise<SignUp> =>
    unitOfWork(async () => {
      const shift = await lockShift(dependencies, (await signUps.get(id)).shiftId);
      const before = await signUps.get(id);
      const after = await saveStep(dependencies, { actorId, shift, before, after: transition(before, shift) });
      if (after.state !== 'confirmed') await passOn(dependencies, [before]);
      return after;
    });

  return {
    async getSignUp(id) {
      const signUp = await signUps.get(id);
      return { ...signUp, shift: await describe(dependencies, await shifts.get(signUp.shiftId)) };
    },

    signUpsFor: (shiftIds) => signUps.ofShifts(shiftIds),

    async listSignUps(personId, input = {}) {
      const query = parse(signUpQuery, input);
      return pageFrom(await knownTo(dependencies, personId, await signUps.ofPerson(personId)), query, {
        filters: { state: (each, state) => each.state === state },
        text: ({ shift }) => `${shift.title} ${shift.rotaName} ${shift.eventName}`,
        sorts: { startsAt: byStart },
      });
    },

    upcomingOf: async (personId) =>
      (await knownTo(dependencies, personId, await signUps.liveOfPerson(personId, clock.now()))).sort(byStart),

    signUp: (personId, shiftId) => unitOfWork(() => signSelfUp(dependencies, personId, shiftId)),
    assign: (actorId, shiftId, input) =>
      unitOfWork(async () => {
        const { personId, waiver = null } = parse(assignment, input);
        const shift = await lockShift(dependencies, shiftId);
        const after = await givePlace(dependencies, actorId, personId, shift, waiver);
        await reportStep(dependencies, { actorId, shift, after });
        return after;
      }),
    confirmSignUp: (actorId, id) =>
      unitOfWork(async () => {
        const confirmed = await step(actorId, id, confirm);
        await people.expectAvailable([confirmed.personId], 'personId');
        return confirmed;
      }),
    refuseSignUp: (actorId, id, input) => step(actorId, id, (signUp) => refuse(signUp, reasonIn(input))),
    withdrawSignUp: (actorId, id) =>
      step(actorId, id, (signUp, shift) => {
        const withdrawn = withdraw(signUp, clock.now());
        if (isBound(signUp, shift, clock.now())) throw new RuleViolation('shiftSignUp.needsCoordinator');
        return withdrawn;
      }),
    cancelSignUp: (actorId, id, input) => step(actorId, id, (signUp) => cancel(signUp, reasonIn(input))),
    markNoShow: (actorId, id) => step(actorId, id, (signUp) => markNoShow(signUp, clock.now())),
  };
}
