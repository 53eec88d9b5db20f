import type { Id } from '@guildhall/domain/kernel';
import { cancel } from '@guildhall/domain/shifts';
import type { Shift } from '../../contracts/shifts.ts';
import type { ActorId } from '../../kernel/index.ts';
import { lockShift } from '../describe.ts';
import { saveStep } from '../news.ts';
import type { Staffing } from './dependencies.ts';

/** In one order for everyone, so that two people who want the same shifts take turns and do not deadlock. */
export async function lockInOrder({ shifts }: Staffing, ids: readonly Id[]): Promise<void> {
  for (const id of ids.toSorted()) await shifts.lock(id);
}

/** Takes a person off a shift's waiting list, since they are about to get a place. Gives the shift as it then is. */
export async function leaveQueue(dependencies: Staffing, actorId: ActorId, personId: Id, shiftId: Id): Promise<Shift> {
  const shift = await lockShift(dependencies, shiftId);
  const own = await dependencies.signUps.liveOfPerson(personId, shift.startsAt);
  const before = own.find((each) => each.shiftId === shiftId && each.state === 'waiting');
  if (before) await saveStep(dependencies, { actorId, shift, before, after: cancel(before, null), isQuiet: true });
  return shift;
}
