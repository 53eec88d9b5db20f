import { randomBytes, randomUUID } from 'node:crypto';
import type { Sql } from 'postgres';
import { tokenHashOf } from '../peers/bearer.ts';

/** Signs in that many members of teams, and gives their secrets. */
export async function signInVolunteers(sql: Sql, count: number): Promise<string[]> {
  const people = await sql<{ id: string }[]>`select id from people.people p
    where status = 'active' and admission = 'admitted' and deleted_at is null
      and exists (select from teams.memberships where person_id = p.id) order by id desc limit ${count}`;
  if (people.length < count) throw new Error(`The rush needs ${count} members, and the data has ${people.length}`);
  const tokens = people.map(() => randomBytes(32).toString('base64url'));
  const rows = people.map(({ id }, index) => ({
    id: randomUUID(),
    person_id: id,
    kind: 'token',
    label: 'Benchmark',
    secret_hash: tokenHashOf(`Bearer ${tokens[index]}`),
    created_at: new Date(),
  }));
  await sql`insert into identity.credentials ${sql(rows)}`;
  return tokens;
}
