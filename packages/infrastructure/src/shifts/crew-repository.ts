import type { Candidate, Hours, TeamReach } from '@guildhall/application/contracts/shifts';
import type { CrewRepository } from '@guildhall/application/shifts';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type Database, planEachTime } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { availabilities, hoursEntries, hoursTotals, rotas, shifts, signUps } from './tables.ts';
import { selected, valuesOf } from './timetable-repository.ts';

const given = sql.placeholder;

const withShifts = sql`${signUps} join ${shifts} on ${shifts.id} = ${signUps.shiftId}`;
// Every sign-up has both. These joins are outer ones so that the planner drops them where nothing asks for them.
const withRotas = sql`${signUps} left join ${shifts} on ${shifts.id} = ${signUps.shiftId} left join ${rotas} on ${rotas.id} = ${shifts.rotaId}`;
const holdsPlace = sql`${signUps.state} in ('confirmed', 'pending')`;
const minutes = sql`(date_part('epoch', ${signUps.endsAt} - ${signUps.startsAt}) / 60)::integer`;

const isWithin = (teamId: SQLWrapper): SQL =>
  sql`(${given('except')}::uuid[] = '{}' or ${teamId} <> all(${given('except')})) and (${given('teamIds')}::uuid[] is null or ${teamId} = any(${given('teamIds')}))`;

const reachOf = ({ except, teamIds }: TeamReach): object => ({ except, teamIds: teamIds ?? null });

const candidates = sql`select ${availabilities.personId}, coalesce(booked.minutes, 0) from ${availabilities}
  left join (
    select ${signUps.personId} as id, sum(${minutes}) as minutes from ${withShifts}
    where ${shifts.eventId} = ${given('eventId')} and ${shifts.cancelledAt} is null and ${holdsPlace} group by 1
  ) as booked on booked.id = ${availabilities.personId}
  where ${availabilities.eventId} = ${given('eventId')} and ${given('day')}::date = any(${availabilities.days})
    and ${availabilities.personId} not in (
      select ${signUps.personId} from ${signUps}
      where ${holdsPlace} and tstzrange(${signUps.startsAt}, ${signUps.endsAt}) && tstzrange(${given('startsAt')}, ${given('endsAt')}))
    and ${availabilities.personId} not in (
      select ${signUps.personId} from ${signUps} where ${signUps.shiftId} = ${given('id')} and ${signUps.state} in ('waiting', 'refused'))
  order by 2, 1`;

/** Each filter is there only if it has a value, which the planner sees. */
function hoursBy(sort: 'worked' | 'planned', order: 'asc' | 'desc', ofWholeTeams: boolean): SQL {
  const unless = (name: string, type: string, condition: SQL): SQL =>
    sql`(${given(name)}::${sql.raw(type)} is null or ${condition})`;
  const narrowed = (
    personId: SQLWrapper,
    teamId: SQLWrapper,
    eventId: SQLWrapper,
    when: SQLWrapper,
  ): SQL => sql`${isWithin(teamId)}
    and ${unless('personId', 'uuid', sql`${personId} = ${given('personId')}`)} and ${unless('teamId', 'uuid', sql`${teamId} = ${given('teamId')}`)}
    and ${unless('eventId', 'uuid', sql`${eventId} = ${given('eventId')}`)}
    and ${unless('year', 'integer', sql`${when} >= make_date(${given('year')}, 1, 1) and ${when} < make_date(${given('year')} + 1, 1, 1)`)}`;
  const key = (personId: SQLWrapper, teamId: SQLWrapper): SQL =>
    sql`case when ${given('by')}::text = 'team' then ${teamId} else ${personId} end`;
  const lasting = (when: SQL): SQL =>
    sql`case when ${signUps.state} = 'confirmed' and ${when} then ${minutes} else 0 end`;
  // A team's confirmed places are counted on its shifts already, which leaves only the no-shows to be read one by one.
  const held = sql`${shifts.confirmed} * (date_part('epoch', ${shifts.endsAt} - ${shifts.startsAt}) / 60)::integer`;
  const fromShifts = sql`union all
      select ${rotas.teamId}, ${held} * (${shifts.endsAt} <= ${given('now')})::integer, ${held} * (${shifts.endsAt} > ${given('now')})::integer, 0
      from ${shifts} join ${rotas} on ${rotas.id} = ${shifts.rotaId}
      where ${shifts.confirmed} > 0 and ${narrowed(sql`null`, rotas.teamId, shifts.eventId, shifts.startsAt)}`;
  return sql`select id, sum(worked) as worked, sum(planned) as planned, sum(missed), count(*) over () from (
      select ${key(signUps.personId, rotas.teamId)} as id, ${lasting(sql`${signUps.endsAt} <= ${given('now')}`)} as worked,
        ${lasting(sql`${signUps.endsAt} > ${given('now')}`)} as planned, (${signUps.state} = 'noShow')::integer as missed
      from ${withRotas} where ${signUps.state} in ${ofWholeTeams ? sql`('noShow')` : sql`('confirmed', 'noShow')`}
        and ${narrowed(signUps.personId, rotas.teamId, shifts.eventId, signUps.startsAt)}
      ${ofWholeTeams ? fromShifts : undefined}
      union all
      select ${key(hoursEntries.personId, hoursEntries.teamId)}, ${hoursEntries.minutes}, 0, 0 from ${hoursEntries}
      where ${hoursEntries.state} = 'approved' and ${narrowed(hoursEntries.personId, hoursEntries.teamId, hoursEntries.eventId, hoursEntries.workedOn)}
    ) as parts group by id order by ${sql.raw(`${sort} ${order}`)}, id limit ${given('limit')} offset ${given('offset')} ${sql.raw(planEachTime)}`;
}

const ofYear = sql`${hoursTotals.year} = coalesce(${given('year')}::integer, 0)`;

/** The same for everyone, in a year or in all. What is still to come is taken off the totals. */
const allHoursBy = (sort: 'worked' | 'planned', order: 'asc' | 'desc'): SQL => sql`
  select ${hoursTotals.personId} as id, ${hoursTotals.minutes} - coalesce(ahead.minutes, 0) as worked,
    coalesce(ahead.minutes, 0) as planned, ${hoursTotals.missed}, (select count(*) from ${hoursTotals} where ${ofYear})
  from ${hoursTotals} left join (
    select ${signUps.personId} as id, sum(${minutes}) as minutes from ${signUps}
    where ${signUps.state} = 'confirmed' and ${signUps.endsAt} > ${given('now')}
      and (${given('year')}::integer is null or date_part('year', ${signUps.startsAt} at time zone 'UTC') = ${given('year')}::integer)
    group by 1
  ) as ahead on ahead.id = ${hoursTotals.personId}
  where ${ofYear}
  order by ${sql.raw(`${sort} ${order}`)}, 1 limit ${given('limit')} offset ${given('offset')} ${sql.raw(planEachTime)}`;

export function crewRepository(database: Database): CrewRepository {
  return tableRepository(database, signUps, { entity: 'sign-up' }, ({ db, query }): CrewRepository => {
    const places = db
      .select()
      .from(signUps)
      .where(
        sql`${signUps.personId} = any(${given('personIds')}) and ${signUps.endsAt} > ${given('after')} and ${holdsPlace}`,
      )
      .orderBy(signUps.startsAt)
      .prepare('places');
    const free = query<Candidate>(['personId', 'minutes'], candidates);
    const early = query<{ personId: Id; startsAt: Instant; shifts: number }>(
      ['personId', 'startsAt', 'shifts'],
      sql`select ${signUps.personId}, min(${signUps.startsAt}), count(*) from ${withShifts}
        where ${selected} and ${shifts.startsAt} < ${given('until')} and ${signUps.state} = 'confirmed' group by 1 order by 2, 1`,
    );
    const booked = query<{ id: Id }>(
      ['id'],
      sql`select distinct ${signUps.personId} from ${withRotas} where ${holdsPlace} and ${signUps.endsAt} > ${given('now')} and ${isWithin(rotas.teamId)}`,
    );

    return {
      placesOf: (personIds, after) => places.execute({ personIds, after }),
      candidates: ({ id, eventId, startsAt, endsAt }, day) => free({ id, eventId, startsAt, endsAt, day }),
      confirmedBefore: (selection, until) => early({ ...valuesOf(selection), until }),
      holdingPlaces: async (now, reach) => (await booked({ now, ...reachOf(reach) })).map(({ id }) => id),
      async hours(
        { sort, order, by, limit, offset, personId = null, teamId = null, eventId = null, year = null, ...reach },
        now,
      ) {
        const isNarrowed = personId || teamId || eventId || reach.teamIds || reach.except.length > 0;
        const run = query<Hours & { total: number }>(
          ['id', 'worked', 'planned', 'noShows', 'total'],
          by === 'person' && !isNarrowed ? allHoursBy(sort, order) : hoursBy(sort, order, by === 'team' && !personId),
        );
        const values = { by, limit, offset, personId, teamId, eventId, year, now, ...reachOf(reach) };
        const rows = await run(values);
        // A page past the end has no row to carry the total.
        const [first] = rows.length === 0 && offset > 0 ? await run({ ...values, limit: 1, offset: 0 }) : rows;
        return { total: first?.total ?? 0, rows: rows.map(({ total: _, ...row }) => row) };
      },
    };
  });
}
