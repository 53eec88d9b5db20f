import type { Actor } from '@guildhall/domain/kernel';
import type { StaffingService } from '../contracts/shifts.ts';
import type { Condition } from '../kernel/index.ts';
import { shiftsPolicy } from './policy.ts';

/** A shift of a team that is hidden from the reader counts as none. */
export async function shiftsConditions(_given: unknown, reader: Actor, shifts: StaffingService): Promise<Condition[]> {
  if (!shiftsPolicy.manageAny(reader)) return [];
  return [
    {
      name: 'shift',
      label: { key: 'shift.condition' },
      choices: ['none', 'some'].map((value) => ({ value, label: { key: `shift.condition.${value}` } })),
      async select(value) {
        const ids = await shifts.bookedIds(shiftsPolicy.seen(reader));
        return value === 'some' ? { only: ids } : { except: ids };
      },
    },
  ];
}
