import { RuleViolation } from '@guildhall/domain/kernel';
import { attend, cancel, hasEnded, isLive, placesFree } from '@guildhall/domain/shifts';
import { attendance, relocation, type StaffingService, shiftChoice } from '../../contracts/shifts.ts';
import { parse } from '../../kernel/index.ts';
import { givePlace, signSelfUp } from '../booking.ts';
import { expectFree } from '../clashes.ts';
import { lockShift } from '../describe.ts';
import { about, reportStep, saveStep } from '../news.ts';
import { lackingAmong } from '../qualifications.ts';
import { passOn } from '../waiting-list.ts';
import type { Staffing } from './dependencies.ts';
import { leaveQueue, lockInOrder } from './places.ts';

type UseCases = Pick<
  StaffingService,
  'liveSignUpsOf' | 'signUpForAll' | 'moveSignUp' | 'recordAttendance' | 'unqualified'
>;

export function crewUseCases(dependencies: Staffing): UseCases {
  const { signUps, audit, notifications, clock, unitOfWork } = dependencies;

  return {
    liveSignUpsOf: (personId) => signUps.liveOfPerson(personId, clock.now()),

    signUpForAll: (personId, input) =>
      unitOfWork(async () => {
        const shiftIds = [...new Set(parse(shiftChoice, input).shiftIds)];
        await lockInOrder(dependencies, shiftIds);
        const made = [];
        for (const id of shiftIds) made.push(await signSelfUp(dependencies, personId, id));
        return made;
      }),

    moveSignUp: (actorId, id, input) =>
      unitOfWork(async () => {
        const { shiftId, waiver = null } = parse(relocation, input);
        const fromId = (await signUps.get(id)).shiftId;
        if (fromId === shiftId) throw new RuleViolation('shiftSignUp.sameShift', { field: 'shiftId' });
        await lockInOrder(dependencies, [fromId, shiftId]);
        const [from, before] = [await lockShift(dependencies, fromId), await signUps.get(id)];
        const { personId } = before;
        await saveStep(dependencies, { actorId, shift: from, before, after: cancel(before, null), isQuiet: true });
        const shift = await leaveQueue(dependencies, actorId, personId, shiftId);
        const after = await givePlace(dependencies, actorId, personId, shift, waiver);
        await reportStep(dependencies, { actorId, shift, after, isQuiet: true });
        const { title: oldTitle = '', when: oldWhen = '' } = about(from) ?? {};
        const message = { key: 'shiftSignUp.news.moved', params: { ...about(shift), oldTitle, oldWhen } };
        await notifications.notify({
          actorId,
          recipientIds: [personId],
          kind: 'shifts',
          message,
          path: '/shifts/mine',
        });
        await passOn(dependencies, [before]);
        return after;
      }),

    recordAttendance: (actorId, id, input) =>
      unitOfWork(async () => {
        const wanted = parse(attendance, input).attendance;
        const shift = await lockShift(dependencies, (await signUps.get(id)).shiftId);
        const before = await signUps.get(id);
        const after = attend(before, wanted, clock.now());
        if (after === before) return before;
        if (before.state === 'noShow') {
          // Their place may have been given away. Once the shift is over, this is only a record of who was there.
          if (placesFree(shift) <= 0 && !hasEnded(shift, clock.now())) throw new RuleViolation('shift.isFull');
          await expectFree(dependencies, actorId, before.personId, shift);
        }
        if (after.state === 'noShow') return saveStep(dependencies, { actorId, shift, before, after });
        await audit.record({
          actorId,
          action: `shift.attendance.${wanted}`,
          subjectId: shift.id,
          facts: { personId: before.personId },
        });
        return signUps.update(after);
      }),

    async unqualified(all) {
      const open = all.filter((signUp) => isLive(signUp) && !signUp.waiver && signUp.shift.requiredIds?.length);
      const lacking = await lackingAmong(
        dependencies,
        open.map(({ personId }) => personId),
        open.map(({ shift }) => shift),
      );
      return open.flatMap(({ id, personId, shift }) => (lacking(personId, shift).length > 0 ? id : []));
    },
  };
}
