import { randomUUID } from 'node:crypto';
import type { Sql } from 'postgres';
import { type Call, fetchBody, fetchJson, send } from '../client/send.ts';
import type { Dataset } from '../rig/dataset.ts';

/** A change that can be made and undone, and seen from the watching instance. */
export interface Change {
  readonly title: string;
  write(made: boolean): Promise<unknown>;
  isSeen(): Promise<boolean>;
}

interface Ports {
  readonly writer: number;
  readonly watcher: number;
}

export async function prepareChanges({ memberId, tokens }: Dataset, ports: Ports, sql: Sql): Promise<Change[]> {
  async function isRefused(path: string, refusal: number): Promise<boolean> {
    const { status } = await send(ports.watcher, { path, token: tokens.member });
    if (status !== 200 && status !== refusal) throw new Error(`${path} answered ${status}`);
    return status === refusal;
  }

  const person: Call = { path: `/api/v1/people/${memberId}`, token: tokens.admin };
  const nameSeen = async (): Promise<string> => (await fetchJson<{ name: string }>(ports.watcher, person)).name;
  const [oldName, newName] = [await nameSeen(), 'Newly Named'];

  const assignmentId = randomUUID();
  await sql`insert into roles.assignments (id, person_id, role, starts_at)
    values (${assignmentId}, ${memberId}, 'Board', now() - interval '1 day')`;

  return [
    {
      title: 'A rename on the other instance',
      write: (made) =>
        fetchBody(ports.writer, { ...person, method: 'PATCH', json: { name: made ? newName : oldName } }),
      isSeen: async () => (await nameSeen()) === newName,
    },
    {
      title: 'A suspension in SQL',
      write: async (made) =>
        sql`update people.people set status = ${made ? 'suspended' : 'active'} where id = ${memberId}`,
      isSeen: () => isRefused('/api/v1/me', 401),
    },
    {
      title: 'A role revoked in SQL',
      write: async (made) =>
        sql`update roles.assignments set ends_at = case when ${made} then now() end where id = ${assignmentId}`,
      isSeen: () => isRefused('/api/v1/role-assignments?limit=1', 403),
    },
  ];
}
