import { type Instant, RuleViolation, secondsAfter } from '../kernel/index.ts';
import { hasStarted, type Period } from './shift.ts';
import type { SignUp } from './sign-up.ts';

export const attendances = ['present', 'absent', 'unknown'] as const;
export type Attendance = (typeof attendances)[number];

type Attended = Pick<SignUp, 'state' | 'checkedInAt'>;

const checkInHours = 12;

export function attendanceOf({ state, checkedInAt }: Attended): Attendance {
  if (state === 'noShow') return 'absent';
  return checkedInAt ? 'present' : 'unknown';
}

export const isExpected = ({ state }: Pick<SignUp, 'state'>): boolean => state === 'confirmed' || state === 'noShow';

export const takesCheckIns = ({ startsAt }: Period, now: Instant): boolean =>
  secondsAfter(now, checkInHours * 60 * 60) >= startsAt;

/** Any answer can replace any other, and giving the same one again changes nothing. */
export function attend(signUp: SignUp, attendance: Attendance, now: Instant): SignUp {
  if (!isExpected(signUp)) throw new RuleViolation('shiftSignUp.wrongState', { params: { state: signUp.state } });
  if (attendance === attendanceOf(signUp)) return signUp;
  if (attendance === 'present' && !takesCheckIns(signUp, now))
    throw new RuleViolation('shift.tooEarlyToCheckIn', { params: { hours: checkInHours } });
  if (attendance === 'absent' && !hasStarted(signUp, now)) throw new RuleViolation('shift.notStarted');
  return {
    ...signUp,
    state: attendance === 'absent' ? 'noShow' : 'confirmed',
    checkedInAt: attendance === 'present' ? now : null,
  };
}
