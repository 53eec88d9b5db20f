import { secondsAfter } from '@guildhall/domain/kernel';
import type { Dependencies } from './dependencies.ts';
import { describeAll } from './describe.ts';
import { tellVolunteers } from './news.ts';

const noticeSeconds: number = 24 * 60 * 60;

/** Of two runs at once, one loses the race to mark the sign-ups, starts again and finds nothing to do. */
export function sendReminders(dependencies: Dependencies): Promise<number> {
  const { shifts, signUps, clock, unitOfWork } = dependencies;
  return unitOfWork(async () => {
    const now = clock.now();
    const due = await signUps.toRemind({ startsAt: now, endsAt: secondsAfter(now, noticeSeconds) });
    await signUps.updateMany(due.map((signUp) => ({ ...signUp, remindedAt: now })));
    for (const shift of await describeAll(dependencies, await shifts.getByIds(due.map(({ shiftId }) => shiftId)))) {
      const personIds = due.filter(({ shiftId }) => shiftId === shift.id).map(({ personId }) => personId);
      await tellVolunteers(dependencies, { actorId: null, shift, personIds, key: 'shift.news.reminder' });
    }
    return due.length;
  });
}
