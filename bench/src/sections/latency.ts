import { type Call, fetchBody } from '../client/send.ts';
import { figure, printTable, printText, verdict } from '../report/print.ts';
import { percentile } from '../report/statistics.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';
import { prepareTour, visitAll } from './visits.ts';

/** At p95. A page should meet the first, and must meet the second. */
const targets = [50, 100] as const;

/** Stops early only when the samples have already taken longer than they could on a page that meets the target. */
async function sample(port: number, call: Call, count: number): Promise<number[]> {
  const times: number[] = [];
  const deadline = performance.now() + count * targets[1];
  do {
    const start = performance.now();
    await fetchBody(port, call);
    times.push(performance.now() - start);
  } while (times.length < count && performance.now() < deadline);
  return times;
}

export async function timesOf(port: number, call: Call, count: number): Promise<number[]> {
  // More than five, after which PostgreSQL may switch a prepared statement to its generic plan.
  await sample(port, call, 6);
  return sample(port, call, count);
}

function cellsOf(times: readonly number[] | undefined): string[] {
  return times ? [figure(percentile(times, 50), 1), figure(percentile(times, 95), 1)] : ['–', '–'];
}

export async function measureLatency({ dataset, options: { match, samples = 40 } }: Context): Promise<void> {
  const url = await dataset.freshCopy();
  await using server = await startServer('guildhall', { DATABASE_URL: url });
  const tour = await prepareTour(server.port, url, dataset, match);
  await visitAll(server.port, tour);
  const rows: string[][] = [];
  const slowest: number[] = [];
  for (const { title, admin, member } of tour.visits) {
    const asAdmin = admin && (await timesOf(server.port, admin, samples));
    const asMember = member && (await timesOf(server.port, member, samples));
    const both = [asAdmin, asMember].filter((times) => times !== undefined);
    const p95 = Math.max(...both.map((times) => percentile(times, 95)));
    slowest.push(p95);
    const taken = Math.min(...both.map((times) => times.length));
    rows.push([
      title,
      ...cellsOf(asAdmin),
      ...cellsOf(asMember),
      figure(taken),
      ...targets.map((each) => verdict(p95 < each)),
    ]);
  }
  printTable(
    'Latency for one client, in milliseconds',
    [
      'Page',
      'Admin p50',
      'Admin p95',
      'Member p50',
      'Member p95',
      'Samples',
      ...targets.map((each) => `p95 under ${each}`),
    ],
    rows,
  );
  for (const target of targets)
    printText(`${slowest.filter((p95) => p95 < target).length} of ${rows.length} are under ${target} ms.`);
  printText(`Not reached: ${tour.unreached.map((pattern) => `\`${pattern}\``).join(', ') || 'none'}.`);
}
