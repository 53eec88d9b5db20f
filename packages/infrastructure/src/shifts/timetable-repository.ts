import type { CoverageCell, Selection, TimetableRepository } from '@guildhall/application/shifts';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Period } from '@guildhall/domain/shifts';
import { gt, gte, lt, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { alphabetical, folded, tableRepository } from '../kernel/repository/index.ts';
import { rotas, rotaTotals, shifts, signUps } from './tables.ts';

type Query = Parameters<TimetableRepository['list']>[0];

const given = sql.placeholder;
/** A value that the planner cannot see, so that it keeps one plan. Planning would take longer than running. */
const unseen = (name: string, type: string): SQL => sql`(select ${given(name)}::${sql.raw(type)})`;

const ofEvent = (id: SQLWrapper): SQL => sql`${shifts.eventId} = ${id} and ${shifts.cancelledAt} is null`;
const among = (rotaIds: SQLWrapper): SQL => sql`${shifts.rotaId} = any(${rotaIds}::uuid[])`;
const unlessClosed = (rotaIds: SQLWrapper): SQL => sql`not (${among(rotaIds)} and ${shifts.endsAt} > ${given('now')})`;

/** The condition for a `Selection`, whose values are `valuesOf` it. */
export const selected: SQL = sql`${ofEvent(unseen('eventId', 'uuid'))}
  and (${unseen('rotaIds', 'uuid[]')} is null or ${among(unseen('rotaIds', 'uuid[]'))})
  and ${unlessClosed(unseen('closedRotaIds', 'uuid[]'))}`;

export const valuesOf = ({ eventId, rotaIds, closedRotaIds = [], now }: Selection): object => ({
  eventId,
  rotaIds: rotaIds ?? null,
  closedRotaIds,
  now,
});

function canTake(
  takerId: Placeholder,
  { eventId, now, creditIds, creditEnds, own }: Partial<Record<keyof Query, Placeholder>>,
): SQL {
  const theirs = sql`from ${signUps} where ${signUps.personId} = ${takerId} and ${signUps.endsAt} > ${now}`;
  const taken = sql`select ${signUps.shiftId} ${theirs} and ${signUps.state} in ('confirmed', 'pending', 'waiting')`;
  const busy = sql`select range_agg(tstzrange(${signUps.startsAt}, ${signUps.endsAt})) ${theirs} and ${signUps.state} in ('confirmed', 'pending')`;
  const required = sql`select unnest(${shifts.qualificationIds} || ${rotas.qualificationIds}) from ${rotas} where ${rotas.id} = ${shifts.rotaId}`;
  const gated = sql`select ${rotas.id} from ${rotas} where ${rotas.eventId} = ${eventId} and ${rotas.qualificationIds} <> '{}'`;
  const isForAnyone = sql`${shifts.qualificationIds} = '{}' and ${shifts.rotaId} not in (${gated})`;
  const held = sql`select id from unnest(${creditIds}::uuid[], ${creditEnds}::timestamptz[]) as credit (id, ends_at) where ${shifts.startsAt} < credit.ends_at`;
  return sql`${shifts.startsAt} > ${now} and case when ${shifts.id} in (${taken}) then ${own}::text = 'kept'
    else ${shifts.confirmed} + ${shifts.pending} < ${shifts.maximum}
      and ((${busy}) && tstzrange(${shifts.startsAt}, ${shifts.endsAt})) is not true
      and (${isForAnyone} or array(${required}) <@ array(${held})) end`;
}

// These two say in SQL what `missing` and `gapsIn` say in the domain. A test holds them to the same answers.
const missing = sql`greatest(0, ${shifts.minimum} - ${shifts.confirmed})`;
const isGap = sql`${shifts.minimum} > ${shifts.confirmed} and ${shifts.endsAt} > ${given('now')}`;
const urgency = sql`${missing} / (1 + greatest(0, date_part('epoch', ${shifts.startsAt} - ${given('now')}::timestamptz)) / 3600)`;

/** Walks the index from one half of a day to the next, and so reads two shifts of each, however many there are. */
const outline = sql`with recursive halves (first) as (
    select (select min(${shifts.startsAt}) from ${shifts} where ${selected})
    union all
    select (select min(${shifts.startsAt}) from ${shifts} where ${selected} and ${shifts.startsAt} >= first + interval '12 hours')
    from halves where first is not null)
  select first, (select max(${shifts.startsAt}) from ${shifts} where ${selected} and ${shifts.startsAt} < first + interval '12 hours')
  from halves where first is not null`;

export function timetableRepository(database: Database): TimetableRepository {
  return tableRepository(database, shifts, { entity: 'shift' }, ({ pager, query, rowsBy }) => {
    const halves = query<{ first: Instant; last: Instant }>(['first', 'last'], outline);
    const cells = query<CoverageCell>(
      ['rotaId', 'day', 'shifts', 'needed', 'covered', 'gaps', 'urgency', 'startsAt'],
      sql`select ${shifts.rotaId}, width_bucket(${shifts.startsAt}, ${given('dayStarts')}::timestamptz[]) - 1,
          count(*), sum(${shifts.minimum}), sum(${shifts.minimum} - ${missing}), count(*) filter (where ${isGap}),
          coalesce(max(${urgency}) filter (where ${isGap}), 0), min(${shifts.startsAt})
        from ${shifts} where ${selected} group by 1, 2`,
    );
    const gaps = rowsBy(
      sql`where ${selected} and ${isGap} order by ${urgency} desc, ${shifts.startsAt}, ${shifts.id} limit ${given('most')}`,
    );
    // No shift is longer than two days.
    const overlapping =
      rowsBy(sql`where ${selected} and ${shifts.startsAt} < ${given('endsAt')} and ${shifts.endsAt} > ${given('startsAt')}
      and ${shifts.startsAt} > ${given('startsAt')}::timestamptz - interval '48 hours' order by ${shifts.startsAt}, ${shifts.id}`);
    const requiring = rowsBy(sql`where ${given('id')} = any(${shifts.qualificationIds}) limit 1`);

    return {
      list: pager<Query>({
        filters: {
          eventId: ofEvent,
          rotaIds: among,
          closedRotaIds: unlessClosed,
          from: (from) => gte(shifts.startsAt, from),
          until: (until) => lt(shifts.startsAt, until),
          windows: (bounds) => sql`width_bucket(${shifts.startsAt}, ${bounds}::timestamptz[]) % 2 = 1`,
          endingAfter: (instant) => gt(shifts.endsAt, instant),
          takerId: canTake,
          now: false,
          creditIds: false,
          creditEnds: false,
          own: false,
        },
        search: (pattern) =>
          sql`(${shifts.foldedTitle} like ${pattern} or ${shifts.rotaId} in (select ${rotas.id} from ${rotas} where ${folded(rotas.name)} like ${pattern}))`,
        total: {
          by: ['eventId', 'rotaIds'],
          of: ({ eventId, rotaIds }) => sql`select coalesce(sum(${rotaTotals.count}), 0)
            from ${rotas} join ${rotaTotals} on ${rotaTotals.rotaId} = ${rotas.id}
            where ${rotas.eventId} = ${eventId} ${rotaIds && sql`and ${rotas.id} = any(${rotaIds}::uuid[])`}`,
        },
        sorts: { startsAt: shifts.startsAt, title: alphabetical(shifts.title) },
      }),
      outline: async (selection: Selection) =>
        (await halves(valuesOf(selection))).flatMap(({ first, last }) => [first, last]),
      cells: (selection: Selection, dayStarts: readonly Instant[]) => cells({ ...valuesOf(selection), dayStarts }),
      gaps: (selection: Selection, most: number | undefined) => gaps({ ...valuesOf(selection), most: most ?? null }),
      overlapping: (selection: Selection, period: Period) => overlapping({ ...valuesOf(selection), ...period }),
      anyRequires: async (id: Id) => (await requiring({ id })).length > 0,
    };
  });
}
