import { setTimeout as sleep } from 'node:timers/promises';
import { fetchBody, fetchJson } from '../client/send.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { percentile } from '../report/statistics.ts';
import type { Dataset } from '../rig/dataset.ts';
import { peopleFile, peopleWorkbook } from '../rig/people-file.ts';
import { residentOf } from '../rig/resident.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const rows = 100_000;
const targetMilliseconds = 250;
const paths = ['/', '/people', '/teams', '/tasks'] as const;
const millisecondsApart = 100;
/** The stores read the new rows after the commit, which is part of what an import costs. */
const millisecondsAfter = 5000;
const longestSeconds = 300;

interface Progress {
  readonly id: string;
  readonly state: string;
  readonly created: number;
}

async function importFile(port: number, token: string, file: Buffer): Promise<void> {
  const json = { file: { name: 'people', content: file.toString('base64') } };
  const start = { method: 'POST', path: '/api/v1/spreadsheets/people/imports', seconds: longestSeconds } as const;
  let progress = await fetchJson<Progress>(port, { ...start, token, json });
  for (let polls = 0; progress.state === 'running' && polls < longestSeconds * 2; polls++) {
    await sleep(500);
    progress = await fetchJson<Progress>(port, { path: `/api/v1/imports/${progress.id}`, token });
  }
  if (progress.created !== rows) throw new Error(`The import ended as ${JSON.stringify(progress)}`);
}

/** Asks on a timetable and not after each answer, so that a stall counts once for every request that it holds up. */
async function timesDuring(port: number, token: string, work: Promise<unknown>): Promise<number[]> {
  const asked: Promise<number>[] = [];
  const timer = setInterval(() => {
    const [start, path = '/'] = [performance.now(), paths[asked.length % paths.length]];
    const time = fetchBody(port, { path, token }).then(() => performance.now() - start);
    // A failure is reported below, once the work has ended.
    time.catch(() => {});
    asked.push(time);
  }, millisecondsApart);
  await work.finally(() => clearInterval(timer));
  return Promise.all(asked);
}

async function lineFor(dataset: Dataset, format: string, file: Buffer): Promise<string[]> {
  await using server = await startServer('guildhall', { DATABASE_URL: await dataset.freshCopy() });
  const [{ port }, { admin, member }] = [server, dataset.tokens];
  const idle = await timesDuring(port, member, sleep(4000));
  const start = performance.now();
  const imported = importFile(port, admin, file).then(() => sleep(millisecondsAfter));
  const times = await timesDuring(port, member, imported);
  const { now, peak = now } = residentOf(server);
  return [
    ...[
      format,
      figure((performance.now() - start - millisecondsAfter) / 1000, 1),
      figure(times.length),
      figure(percentile(idle, 95)),
    ],
    ...[50, 95, 100].map((percent) => figure(percentile(times, percent))),
    ...[verdict(percentile(times, 95) < targetMilliseconds), figure(peak)],
  ];
}

export async function measureBusy({ dataset }: Context): Promise<void> {
  const lines = [
    await lineFor(dataset, 'CSV', Buffer.from(peopleFile(rows))),
    await lineFor(dataset, 'xlsx', await peopleWorkbook(rows)),
  ];
  printTable(
    `A member's pages while ${figure(rows)} people are imported, in milliseconds`,
    [
      'File',
      'Import, s',
      'Samples',
      'p95 before',
      'p50',
      'p95',
      'Slowest',
      `Under ${targetMilliseconds} at p95`,
      'Peak memory, MB',
    ],
    lines,
  );
}
