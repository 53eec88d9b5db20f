import { attendance, type SignUp } from '@guildhall/application/contracts/shifts';
import { parse } from '@guildhall/application/kernel';
import { type Attendance, attendanceOf, hasStarted, isExpected, takesCheckIns } from '@guildhall/domain/shifts';
import {
  type Action,
  action,
  type Maybe,
  type PageContext,
  type PageRoute,
  personCell,
  post,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';

/** None of them asks first, since each can be undone. */
export function attendanceActions({ t, now }: PageContext, signUp: SignUp): Maybe<Action>[] {
  if (!isExpected(signUp) || !takesCheckIns(signUp, now)) return [];
  const mark = (to: Attendance, look: Partial<Action> = {}): Action =>
    post(t(`shiftSignUp.mark.${to}`), `/shifts/sign-ups/${signUp.id}/attendance?attendance=${to}`, look);
  const id = `attendance-${signUp.id}`;
  return attendanceOf(signUp) === 'unknown'
    ? [mark('present', { tone: 'primary', id }), hasStarted(signUp, now) && mark('absent')]
    : [mark('unknown', { id })];
}

export function attendanceRoute({ people, shifts }: Services, access: ShiftsAccess): PageRoute {
  return action('/shifts/sign-ups/:id/attendance', access.decide, async (context, { id, personId }) => {
    const signUp = await shifts.recordAttendance(
      context.actor.id,
      id,
      parse(attendance, { attendance: context.query.attendance }),
    );
    return context.t(`shiftSignUp.marked.${attendanceOf(signUp)}`, {
      name: personCell(context, await people.find(personId)).text,
    });
  });
}
