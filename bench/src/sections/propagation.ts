import { figure, printTable, verdict } from '../report/print.ts';
import { percentile } from '../report/statistics.ts';
import { connect } from '../rig/cluster.ts';
import { startServer } from '../rig/server.ts';
import { type Change, prepareChanges } from './changes.ts';
import type { Context } from './section.ts';

const targetMilliseconds = 100;

async function waitUntil(change: Change, made: boolean): Promise<number> {
  const start = performance.now();
  while ((await change.isSeen()) !== made) {
    if (performance.now() - start > 10_000) throw new Error(`${change.title}: the answer is still stale after 10 s`);
  }
  return performance.now() - start;
}

/** The clock starts as the write is sent, since its commit cannot be seen from here. So each time is an upper bound. */
async function timesOf(change: Change, samples: number): Promise<number[]> {
  const times: number[] = [];
  await waitUntil(change, false);
  while (times.length < samples) {
    const [milliseconds] = await Promise.all([waitUntil(change, true), change.write(true)]);
    times.push(milliseconds);
    await change.write(false);
    await waitUntil(change, false);
  }
  return times;
}

export async function measurePropagation({ dataset, options: { samples = 300 } }: Context): Promise<void> {
  const url = await dataset.freshCopy();
  await using writer = await startServer('guildhall', { DATABASE_URL: url });
  await using watcher = await startServer('guildhall', { DATABASE_URL: url });
  await using sql = connect(url);
  const rows: string[][] = [];
  for (const change of await prepareChanges(dataset, { writer: writer.port, watcher: watcher.port }, sql)) {
    const times = await timesOf(change, samples);
    const figures = [50, 99, 100].map((percent) => figure(percentile(times, percent), 1));
    rows.push([change.title, ...figures, figure(samples), verdict(percentile(times, 99) < targetMilliseconds)]);
  }
  printTable(
    'Propagation between two instances, in milliseconds',
    ['Change', 'p50', 'p99', 'Slowest', 'Samples', `Under ${targetMilliseconds} ms at p99`],
    rows,
  );
}
