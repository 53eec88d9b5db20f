import { randomUUID } from 'node:crypto';
import type { Sql } from 'postgres';

export const eventDays = 10;
const rotas = 40;

export interface BigEvent {
  readonly id: string;
  readonly days: readonly string[];
}

/** Forty open rotas over ten days, with shifts of two hours that take three people and need two. */
export async function addEvent(sql: Sql, shifts: number, daysAhead: number): Promise<BigEvent> {
  const id = randomUUID();
  const days = Array.from({ length: eventDays }, (_, day) =>
    new Date(Date.now() + (daysAhead + day) * 86_400_000).toISOString().slice(0, 10),
  );
  const [first, last] = [days[0] as string, days.at(-1) as string];
  await sql`insert into shifts.events (id, name, time_zone, starts_on, ends_on)
    values (${id}, ${`Sample festival of ${first}`}, 'UTC', ${first}, ${last})`;
  await sql`
    with owners as (select array_agg(id order by id) as ids from teams.teams where joining <> 'hidden')
    insert into shifts.rotas (id, event_id, team_id, name, admission)
    select uuidv7(), ${id}, ids[1 + n % cardinality(ids)], 'Sample rota ' || n, 'open'
    from owners, generate_series(1, ${rotas}::int) n`;
  await sql`
    insert into shifts.shifts (id, rota_id, title, starts_at, ends_at, minimum, maximum)
    select uuidv7(), id, 'Sample shift ' || n, starts_at, starts_at + interval '2 hours', 2, 3
    from shifts.rotas, generate_series(0, ${shifts / rotas - 1}::int) n,
      lateral (select ${`${first}T02:00Z`}::timestamptz + make_interval(hours => n % ${eventDays}::int * 24 + n / ${eventDays}::int * 2)) as at (starts_at)
    where event_id = ${id}`;
  return { id, days };
}

/** Confirms people in rotation, so that nobody has two places at one time. */
export async function staffEvent(sql: Sql, { id }: BigEvent, places: number): Promise<void> {
  await sql`
    with crew as (select id, row_number() over (order by id) - 1 as turn from people.people where admission = 'admitted'),
      places as (
        select s.*, (row_number() over (order by starts_at, id) - 1) % (select count(*) from crew) as turn
        from shifts.shifts s, generate_series(1, ${places}::int) where event_id = ${id})
    insert into shifts.sign_ups (id, shift_id, person_id, state, starts_at, ends_at, created_at, reminded_at)
    select uuidv7(), places.id, crew.id, 'confirmed', starts_at, ends_at, now(), now() from places join crew using (turn)`;
}
