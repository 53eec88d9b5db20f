import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { figure, printTable, verdict } from '../report/print.ts';
import { median } from '../report/statistics.ts';
import { startNode } from '../rig/child.ts';
import { repository } from '../rig/paths.ts';
import type { Context } from './section.ts';

const edited: string = join(repository, 'packages/application/src/tasks/service.ts');

async function secondsOf(args: readonly string[]): Promise<number> {
  const start = performance.now();
  if ((await startNode(args, {}, 'ignore').exited) !== 0) throw new Error(`node ${args.join(' ')} failed`);
  return (performance.now() - start) / 1000;
}

/** The file gains a comment for the run, and is then put back. */
async function afterOneChange(args: readonly string[], round: number): Promise<number> {
  const original = await readFile(edited, 'utf8');
  await secondsOf(args);
  try {
    await writeFile(edited, `${original}// Round ${round}\n`);
    return await secondsOf(args);
  } finally {
    await writeFile(edited, original);
  }
}

export async function measureGate({ options: { rounds } }: Context): Promise<void> {
  const { scripts } = JSON.parse(await readFile(join(repository, 'package.json'), 'utf8'));
  const gate: string[] = scripts.arch.split(' ').slice(1);
  const sources = ['domain', 'application', 'infrastructure', 'web'].map((layer) => `packages/${layer}/src`);
  const cruiser = ['node_modules/dependency-cruiser/bin/dependency-cruiser.mjs', ...sources];
  const runs = [
    { title: 'The gate, cold', target: 4, time: () => secondsOf([...gate, '--cold']) },
    {
      title: 'The gate, after a change to one file',
      target: 1.5,
      time: (round: number) => afterOneChange(gate, round),
    },
    { title: 'dependency-cruiser, with the import rules alone', target: 0, time: () => secondsOf(cruiser) },
  ].map((run) => ({ ...run, seconds: [] as number[] }));
  for (let round = 0; round < rounds; round++) for (const { time, seconds } of runs) seconds.push(await time(round));
  printTable(
    'The architecture gate',
    ['Run', 'Median, s', 'Slowest, s', 'Target'],
    runs.map(({ title, target, seconds }) => [
      title,
      figure(median(seconds), 2),
      figure(Math.max(...seconds), 2),
      target ? `${target} s: ${verdict(median(seconds) < target)}` : '',
    ]),
  );
}
