import assert from 'node:assert/strict';
import type { Sql } from 'postgres';
import { type Call, fetchJson, send } from '../client/send.ts';
import { connect } from '../rig/cluster.ts';
import type { Dataset } from '../rig/dataset.ts';
import { type ServerName, startServer } from '../rig/server.ts';
import { workloadNames, workloads } from '../workloads.ts';

interface Page {
  readonly total: number;
  readonly rows: readonly unknown[];
}

async function read(port: number, call: Call, rows: number, total: number): Promise<Page> {
  const page = await fetchJson<Page>(port, call);
  assert.deepEqual({ rows: page.rows.length, total: page.total }, { rows, total }, `${call.path} has the wrong size`);
  return page;
}

/** The answer and the rows that a create leaves, less ids and times. The task is removed, for the next server's reads. */
async function create(port: number, call: Call, sql: Sql): Promise<object> {
  const { id, createdAt, ...answer } = await fetchJson<{ id: string; createdAt: string }>(port, call);
  const tasks = await sql`
    delete from tasks.tasks t where id = ${id} and created_at = ${createdAt}
    returning to_jsonb(t) - 'id' - 'created_at' as row`;
  const entries =
    await sql`select to_jsonb(e) - 'id' - 'at' - 'subject_id' as row from audit.entries e where subject_id = ${id}`;
  assert.equal(tasks.length, 1, 'The created task is not in the database');
  assert.equal(entries.length, 1, 'The created task does not have exactly one audit entry');
  return { answer, task: tasks[0], entry: entries[0] };
}

async function answersOf(name: ServerName, dataset: Dataset, url: string): Promise<object[]> {
  await using server = await startServer(name, { DATABASE_URL: url });
  await using sql = connect(url);
  const { port } = server;
  for (const call of workloadNames.flatMap((workload) => workloads[workload].calls(dataset).slice(0, 1))) {
    const { status } = await send(port, { ...call, token: `${call.token}x` });
    assert.equal(status, 401, `${name} answered ${status} to a bad token at ${call.path}`);
  }
  const answers: object[] = [];
  for (const call of workloads.roster.calls(dataset)) answers.push(await read(port, call, 50, 50));
  for (const call of workloads.tasks.calls(dataset)) answers.push(await read(port, call, 25, dataset.openTasks));
  for (const call of workloads.create.calls(dataset)) answers.push(await create(port, call, sql));
  return answers;
}

/** Fails unless each peer answers every request of every workload as Guildhall does. */
export async function expectAgreement(dataset: Dataset, servers: readonly ServerName[]): Promise<void> {
  const url = await dataset.freshCopy();
  const expected = await answersOf('guildhall', dataset, url);
  for (const peer of servers.filter((name) => name !== 'guildhall')) {
    for (const [index, answer] of (await answersOf(peer, dataset, url)).entries()) {
      assert.deepEqual({ [peer]: answer }, { [peer]: expected[index] });
    }
  }
}
