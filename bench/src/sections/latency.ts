import { type Call, fetchBody } from '../client/send.ts';
import { figure, printTable, printText, verdict } from '../report/print.ts';
import { percentile } from '../report/statistics.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';
import { prepareVisits, visitAll } from './visits.ts';

const targetMilliseconds = 50;

/** Stops early only when the samples have already taken longer than they could on a page that meets the target. */
async function sample(port: number, call: Call, count: number): Promise<number[]> {
  const times: number[] = [];
  const deadline = performance.now() + count * targetMilliseconds;
  do {
    const start = performance.now();
    await fetchBody(port, call);
    times.push(performance.now() - start);
  } while (times.length < count && performance.now() < deadline);
  return times;
}

async function timesOf(port: number, call: Call, count: number): Promise<number[]> {
  // More than five, after which PostgreSQL may switch a prepared statement to its generic plan.
  await sample(port, call, 6);
  return sample(port, call, count);
}

function cellsOf(times: readonly number[] | undefined): string[] {
  return times ? [figure(percentile(times, 50), 1), figure(percentile(times, 95), 1)] : ['–', '–'];
}

export async function measureLatency({ dataset, options: { match, samples = 40 } }: Context): Promise<void> {
  await using server = await startServer('guildhall', { DATABASE_URL: await dataset.freshCopy() });
  const visits = await prepareVisits(server.port, dataset, match);
  await visitAll(server.port, visits);
  const rows: string[][] = [];
  let misses = 0;
  for (const { title, admin, member } of visits) {
    const asAdmin = await timesOf(server.port, admin, samples);
    const asMember = member && (await timesOf(server.port, member, samples));
    const both = asMember ? [asAdmin, asMember] : [asAdmin];
    const met = both.every((times) => percentile(times, 95) < targetMilliseconds);
    if (!met) misses++;
    const taken = Math.min(...both.map((times) => times.length));
    rows.push([title, ...cellsOf(asAdmin), ...cellsOf(asMember), figure(taken), verdict(met)]);
  }
  printTable(
    'Latency for one client, in milliseconds',
    ['Page', 'Admin p50', 'Admin p95', 'Member p50', 'Member p95', 'Samples', `Under ${targetMilliseconds} ms at p95`],
    rows,
  );
  printText(`${rows.length - misses} of ${rows.length} meet the target.`);
}
