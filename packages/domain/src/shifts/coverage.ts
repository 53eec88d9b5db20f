import type { Instant } from '../kernel/index.ts';
import { hasEnded, type Period, type Shift } from './shift.ts';
import type { Headcount } from './sign-up.ts';

type Need = Period & Pick<Shift, 'minimum'> & Pick<Headcount, 'confirmed'>;

const hour: number = 60 * 60 * 1000;

/** Only confirmed people count, since a pending sign-up may yet be refused. */
export const missing = ({ minimum, confirmed }: Need): number => Math.max(0, minimum - confirmed);

/** People missing for each hour left to find them. The added hour keeps it finite for a shift under way. */
function urgency(shift: Need, now: Instant): number {
  return missing(shift) / (1 + Math.max(0, Date.parse(shift.startsAt) - Date.parse(now)) / hour);
}

/** The shifts that still lack people, the most urgent first. */
export function gapsIn<Each extends Need>(shifts: readonly Each[], now: Instant): Each[] {
  return shifts
    .filter((shift) => missing(shift) > 0 && !hasEnded(shift, now))
    .sort((a, b) => urgency(b, now) - urgency(a, now));
}

/** Spare people on one shift do not make up for a gap in another. */
export function cover(shifts: readonly Need[]): { needed: number; covered: number } {
  const needed = shifts.reduce((sum, { minimum }) => sum + minimum, 0);
  return { needed, covered: shifts.reduce((left, shift) => left - missing(shift), needed) };
}
