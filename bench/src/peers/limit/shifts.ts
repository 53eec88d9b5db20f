import type { FastifyInstance } from 'fastify';
import { v7 as newId } from 'uuid';
import { sql } from './database.ts';
import { rotas } from './maps.ts';
import { pageOf, shift, signUp } from './schemas.ts';

/** The day is one of UTC, and no qualification is asked for. */
async function listOpen(eventId: string, day: string, personId: string): Promise<object> {
  const open = sql`from shifts.shifts
    where event_id = ${eventId} and cancelled_at is null and confirmed + pending < maximum and starts_at > now()
      and starts_at >= ${day}::timestamptz and starts_at < ${day}::timestamptz + interval '1 day'
      and id not in (select shift_id from own)
      and ((select range_agg(period) from own where state <> 'waiting') && tstzrange(starts_at, ends_at)) is not true`;
  const rows = await sql<{ rotaId: string; total: number }[]>`
    with own as (select shift_id, state, tstzrange(starts_at, ends_at) as period from shifts.sign_ups
      where person_id = ${personId} and ends_at > now() and state in ('confirmed', 'pending', 'waiting'))
    select id, rota_id as "rotaId", title, notes, starts_at as "startsAt", ends_at as "endsAt", minimum, maximum,
      qualification_ids as "qualificationIds", cancelled_at as "cancelledAt", confirmed, pending, waiting, version,
      (select count(*)::int ${open}) as total
    ${open} order by starts_at, id limit 25`;
  return { total: rows[0]?.total ?? 0, rows: rows.map((row) => Object.assign(row, rotas.get(row.rotaId))) };
}

/** One statement, and so one transaction. The table's constraints refuse a second place and an overlap. */
async function book(shiftId: string, personId: string): Promise<object | undefined> {
  const [made] = await sql`
    with held as (select * from shifts.shifts where id = ${shiftId} and cancelled_at is null and starts_at > now() for update),
      made as (
        insert into shifts.sign_ups (id, shift_id, person_id, state, starts_at, ends_at, created_at)
        select ${newId()}, id, ${personId}, case when confirmed + pending < maximum then 'confirmed' else 'waiting' end,
          starts_at, ends_at, now()
        from held returning *),
      logged as (
        insert into audit.entries (at, actor_id, action, subject_type, subject_id, facts)
        select created_at, person_id, 'shift.signUp.' || state, 'shift', shift_id, jsonb_build_object('personId', person_id)
        from made)
    select id, shift_id as "shiftId", person_id as "personId", state, reason, starts_at as "startsAt", ends_at as "endsAt",
      created_at as "createdAt", checked_in_at as "checkedInAt", waiver, version from made`;
  return made;
}

export function serveShifts(app: FastifyInstance): void {
  const querystring = { type: 'object', properties: { day: { type: 'string', format: 'date' } }, required: ['day'] };
  app.get<{ Params: { id: string }; Querystring: { day: string } }>(
    '/api/v1/events/:id/open-shifts',
    { schema: { querystring, response: { 200: pageOf(shift) } } },
    ({ params, query, actorId }) => listOpen(params.id, query.day, actorId),
  );
  app.post<{ Params: { id: string } }>(
    '/api/v1/shifts/:id/sign-ups',
    { schema: { response: { 201: signUp } } },
    ({ params, actorId }, reply) => {
      reply.code(201);
      return book(params.id, actorId);
    },
  );
}
