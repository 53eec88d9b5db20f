import assert from 'node:assert/strict';
import { applyLoad, connections, type Load } from '../client/load.ts';
import { figure, printTable, printText, progress, verdict } from '../report/print.ts';
import { median } from '../report/statistics.ts';
import { connect } from '../rig/cluster.ts';
import type { Dataset } from '../rig/dataset.ts';
import { poolSize, type ServerName, serverNames, startServer } from '../rig/server.ts';
import { type WorkloadName, workloads } from '../workloads.ts';
import { expectAgreement } from './agreement.ts';
import type { Context } from './section.ts';

interface Run extends Load {
  readonly server: ServerName;
  readonly workload: WorkloadName;
}

async function expectSaved(url: string, { tasks, adminId }: Dataset, created: number): Promise<void> {
  await using sql = connect(url);
  const [saved] = await sql`select
    (select count(*)::int from tasks.tasks) as tasks,
    (select count(*)::int from audit.entries where actor_id = ${adminId} and action = 'task.created') as entries`;
  assert.deepEqual(saved, { tasks: tasks + created, entries: created });
}

async function takeTurn(server: ServerName, { dataset, options }: Context): Promise<Run[]> {
  const url = await dataset.freshCopy();
  await using running = await startServer(server, { DATABASE_URL: url });
  const runs: Run[] = [];
  for (const workload of options.workloads) {
    const calls = workloads[workload].calls(dataset);
    const warmUp = await applyLoad(running.port, calls, options.warmUp);
    const load = await applyLoad(running.port, calls, options.seconds);
    if (workload === 'create') await expectSaved(url, dataset, warmUp.answered + load.answered);
    runs.push({ ...load, server, workload });
  }
  return runs;
}

function rowOf(workload: WorkloadName, runs: readonly Run[]): string[] {
  const { title, targets } = workloads[workload];
  const ratesOf = (server: ServerName): number[] =>
    runs.filter((run) => run.server === server && run.workload === workload).map((run) => run.perSecond);

  function rate(server: ServerName): string {
    const rates = ratesOf(server);
    if (rates.length === 0) return '–';
    return `${figure(median(rates))} (${figure(Math.min(...rates))}–${figure(Math.max(...rates))})`;
  }

  function against(peer: 'nest' | 'limit', format: (ratio: number) => string): string {
    if (ratesOf('guildhall').length === 0 || ratesOf(peer).length === 0) return '–';
    const ratio = median(ratesOf('guildhall')) / median(ratesOf(peer));
    return `${format(ratio)}, target ${format(targets[peer])}: ${verdict(ratio >= targets[peer])}`;
  }

  return [
    title,
    ...serverNames.map(rate),
    against('nest', (ratio) => `${figure(ratio, 1)}×`),
    against('limit', (ratio) => `${figure(ratio * 100)}%`),
  ];
}

export async function measureThroughput(context: Context): Promise<void> {
  const { servers, rounds, seconds, warmUp } = context.options;
  await expectAgreement(context.dataset, servers);
  const runs: Run[] = [];
  for (let round = 0; round < rounds; round++) {
    const first = round % servers.length;
    for (const server of [...servers.slice(first), ...servers.slice(0, first)]) {
      const turn = await takeTurn(server, context);
      progress(
        `Round ${round + 1}, ${server}: ${turn.map((run) => `${run.workload} ${figure(run.perSecond)}/s`).join(', ')}`,
      );
      runs.push(...turn);
    }
  }
  printTable(
    'Throughput',
    ['Workload', 'Guildhall, req/s', 'NestJS, req/s', 'Limit, req/s', 'Against NestJS', 'Against the limit'],
    context.options.workloads.map((workload) => rowOf(workload, runs)),
  );
  const share = Math.max(...runs.map((run) => run.generatorShare));
  printText(
    `Median (lowest–highest) of ${rounds} × ${seconds} s, each after ${warmUp} s of warm-up, with ${connections} ` +
      `connections and a pool of ${poolSize}. The load generator took at most ${figure(share * 100)}% of one core.`,
  );
}
