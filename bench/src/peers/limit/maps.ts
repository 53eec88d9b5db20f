import { sql } from './database.ts';

interface Seat {
  readonly teamId: string;
  readonly personId: string;
  readonly role: string;
  readonly joinedAt: string;
}

type Pairs = { key: string; value: string }[];

const mapOf = (pairs: Pairs): ReadonlyMap<string, string> => new Map(pairs.map(({ key, value }) => [key, value]));

// These are read once and never refreshed, which no real site could afford.

export const adminsByTokenHash: ReadonlyMap<string, string> = mapOf(
  await sql<Pairs>`
    select c.secret_hash as key, c.person_id as value
    from identity.credentials c
    join people.people p on p.id = c.person_id and p.status = 'active' and p.deleted_at is null
    join roles.assignments a on a.person_id = p.id and a.role = 'Admin' and tstzrange(a.starts_at, a.ends_at) @> now()
    where c.expires_at is null or c.expires_at > now()`,
);

export const personNames: ReadonlyMap<string, string> = mapOf(
  await sql<Pairs>`select id as key, name as value from people.people where deleted_at is null`,
);

export const teamNames: ReadonlyMap<string, string> = mapOf(
  await sql<Pairs>`select id as key, name as value from teams.teams where deleted_at is null`,
);

/** Each team's seats, in the order of their holders' names. */
export const seatsByTeam: ReadonlyMap<string, readonly Seat[]> = Map.groupBy(
  await sql<Seat[]>`
    select m.team_id as "teamId", m.person_id as "personId", m.role, m.joined_at as "joinedAt"
    from teams.memberships m join people.people p on p.id = m.person_id and p.deleted_at is null
    order by p.name collate "en-x-icu", p.id`,
  (seat) => seat.teamId,
);

export const membersByTokenHash: ReadonlyMap<string, string> = mapOf(
  await sql<Pairs>`
    select c.secret_hash as key, c.person_id as value from identity.credentials c
    join people.people p on p.id = c.person_id and p.status = 'active' and p.deleted_at is null
    where c.expires_at is null or c.expires_at > now()`,
);

/** What a shift shows of its rota and event. */
export const rotas: ReadonlyMap<string, object> = new Map(
  (
    await sql<{ rotaId: string }[]>`
      select r.id as "rotaId", r.name as "rotaName", team_id as "teamId", admission, tags, qualification_ids as "requiredIds",
        e.id as "eventId", e.name as "eventName", time_zone as "timeZone", opens_at as "opensAt", null as "withdrawUntil"
      from shifts.rotas r join shifts.events e on e.id = event_id`
  ).map((rota) => [rota.rotaId, rota]),
);
