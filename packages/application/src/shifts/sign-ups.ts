import type { Id } from '@guildhall/domain/kernel';
import {
  assign,
  cancel,
  confirm,
  markNoShow,
  refuse,
  type SignUp,
  volunteer,
  withdraw,
} from '@guildhall/domain/shifts';
import { assignment, explanation, type ShiftsService, type SignUpWithShift, signUpQuery } from '../contracts/shifts.ts';
import { type ActorId, byCode, pageFrom, parse } from '../kernel/index.ts';
import { expectFree } from './clashes.ts';
import type { Dependencies } from './dependencies.ts';
import { describe, lockShift } from './describe.ts';
import { reportStep, saveStep } from './news.ts';
import { knownTo } from './outsiders.ts';
import { expectOpenRota } from './rotas.ts';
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
  const { shifts, signUps, people, clock, newId, unitOfWork } = dependencies;

  async function book(actorId: ActorId, personId: Id, shiftId: Id, begin: typeof volunteer): Promise<SignUp> {
    const shift = await lockShift(dependencies, shiftId);
    await expectOpenRota(dependencies, shift);
    const draft = begin(newId(), personId, shift, clock.now());
    await expectFree(dependencies, actorId, personId, shift);
    // Asked once the person is held, so a suspension either shows here or finds this sign-up.
    await people.expectAvailable([personId], 'personId');
    const after = await signUps.insert(draft);
    await reportStep(dependencies, { actorId, shift, after });
    return after;
  }

  const step = (actorId: ActorId, id: Id, transition: (signUp: SignUp) => SignUp): Promise<SignUp> =>
    unitOfWork(async () => {
      const shift = await lockShift(dependencies, (await signUps.get(id)).shiftId);
      const before = await signUps.get(id);
      const after = await saveStep(dependencies, { actorId, shift, before, after: transition(before) });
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

    signUp: (personId, shiftId) => unitOfWork(() => book(personId, personId, shiftId, volunteer)),
    assign: (actorId, shiftId, input) =>
      unitOfWork(async () => book(actorId, parse(assignment, input).personId, shiftId, assign)),
    confirmSignUp: (actorId, id) =>
      unitOfWork(async () => {
        const confirmed = await step(actorId, id, confirm);
        await people.expectAvailable([confirmed.personId], 'personId');
        return confirmed;
      }),
    refuseSignUp: (actorId, id, input) => step(actorId, id, (signUp) => refuse(signUp, reasonIn(input))),
    withdrawSignUp: (actorId, id) => step(actorId, id, (signUp) => withdraw(signUp, clock.now())),
    cancelSignUp: (actorId, id, input) => step(actorId, id, (signUp) => cancel(signUp, reasonIn(input))),
    markNoShow: (actorId, id) => step(actorId, id, (signUp) => markNoShow(signUp, clock.now())),
  };
}
