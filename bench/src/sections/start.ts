import { figure, printTable, verdict } from '../report/print.ts';
import { median } from '../report/statistics.ts';
import type { Environment } from '../rig/child.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const targetSeconds = 3;

async function timeStarts(title: string, settings: Environment, rounds: number): Promise<string[]> {
  const seconds: number[] = [];
  for (let round = 0; round < rounds; round++) {
    // Guildhall listens only once its stores are warm.
    await using server = await startServer('guildhall', settings);
    seconds.push(server.startMilliseconds / 1000);
  }
  return [title, figure(median(seconds), 2), figure(Math.max(...seconds), 2), verdict(median(seconds) < targetSeconds)];
}

export async function measureStart({ cluster, dataset, options: { rounds } }: Context): Promise<void> {
  const external = await timeStarts('Already running', { DATABASE_URL: await dataset.freshCopy() }, rounds);
  const embedded = await cluster.whileStopped(() =>
    timeStarts('Embedded, started by the server', { DATA_DIR: cluster.directory }, rounds),
  );
  printTable('Warm start', ['PostgreSQL', 'Median, s', 'Slowest, s', `Under ${targetSeconds} s`], [external, embedded]);
}
