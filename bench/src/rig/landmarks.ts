import type { Sql } from 'postgres';

/** Records in the sample data that requests can name. */
export interface Landmarks {
  readonly adminId: string;
  /** Someone with no role, who coordinates nothing, sits in a team and has asked to join another. */
  readonly memberId: string;
  readonly memberEmail: string;
  readonly joinRequestId: string;
  readonly teamId: string;
  readonly taskId: string;
  readonly teamIds: readonly string[];
  readonly people: number;
  readonly tasks: number;
  readonly openTasks: number;
  /** The day of seeding, on which every audit entry falls. */
  readonly day: string;
}

export async function findLandmarks(sql: Sql): Promise<Landmarks> {
  const [found] = await sql<Landmarks[]>`
    select p.id as "memberId", p.email as "memberEmail", r.id as "joinRequestId", m.team_id as "teamId",
      (select person_id from roles.assignments where role = 'Admin') as "adminId",
      (select id from tasks.tasks where team_id = m.team_id order by id limit 1) as "taskId",
      (select json_agg(id order by id) from teams.teams) as "teamIds",
      (select count(*)::int from people.people) as people,
      (select count(*)::int from tasks.tasks) as tasks,
      (select count(*)::int from tasks.tasks where state = 'open') as "openTasks",
      to_char(p.created_at at time zone 'UTC', 'YYYY-MM-DD') as day
    from teams.join_requests r
    join people.people p on p.id = r.person_id
    join teams.memberships m on m.person_id = p.id
    where not exists (select from roles.assignments where person_id = p.id)
      and not exists (select from teams.memberships where person_id = p.id and role = 'coordinator')
    order by r.id, m.id limit 1`;
  if (!found) throw new Error('The sample data has no plain member with a join request');
  return found;
}
