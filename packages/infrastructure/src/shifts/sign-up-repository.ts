import type { StaffingPorts } from '@guildhall/application/shifts';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Period } from '@guildhall/domain/shifts';
import { and, count, eq, gt, isNull, lte, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { signUps } from './tables.ts';

const options = {
  entity: 'sign-up',
  freeText: ['reason', 'waiver'],
  rules: { sign_ups_once: { code: 'shiftSignUp.already' } },
};

export function signUpRepository(database: Database): StaffingPorts['signUps'] {
  return tableRepository(database, signUps, options, ({ db, query, rowsWhere }) => {
    const live = db
      .select()
      .from(signUps)
      .where(
        sql`${signUps.personId} = ${sql.placeholder('personId')} and ${signUps.endsAt} > ${sql.placeholder('after')}
          and ${signUps.state} in ('confirmed', 'pending', 'waiting')`,
      )
      .orderBy(signUps.id)
      .prepare('live');
    const tally = db
      .select({ shiftId: signUps.shiftId, state: signUps.state, count: count() })
      .from(signUps)
      .where(sql`${signUps.shiftId} = any(${sql.placeholder('shiftIds')})`)
      .groupBy(signUps.shiftId, signUps.state)
      .prepare('tally');
    // A person has no row in this schema to lock.
    const lock = query([], sql`select pg_advisory_xact_lock(hashtextextended(${sql.placeholder('key')}, 0))`);
    const unreminded = and(sql`${signUps.state} = 'confirmed'`, isNull(signUps.remindedAt));

    return {
      ofShifts: rowsWhere((ids) => sql`${signUps.shiftId} = any(${ids})`),
      ofPerson: rowsWhere((id) => eq(signUps.personId, id)),
      liveOfPerson: (personId: Id, after: Instant) => live.execute({ personId, after }),
      tally: (shiftIds: readonly Id[]) => tally.execute({ shiftIds }),
      toRemind: ({ startsAt, endsAt }: Period) =>
        db
          .select()
          .from(signUps)
          .where(and(unreminded, gt(signUps.startsAt, startsAt), lte(signUps.startsAt, endsAt)))
          .orderBy(signUps.id)
          .execute(),
      lockPerson: async (personId: Id) => void (await lock({ key: `shifts:${personId}` })),
    };
  });
}
