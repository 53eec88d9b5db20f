import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { figure, printTable, verdict } from '../report/print.ts';
import { runCommand } from '../rig/child.ts';
import { peopleFile } from '../rig/people-file.ts';
import type { Context } from './section.ts';

const sizes = [12_500, 25_000, 50_000] as const;
const targetSeconds = 30;

/** Twice the rows may take this many times as long. Linear is 2, and quadratic 4. */
const allowedGrowth = 2.5;

async function timeImport(url: string, file: string, expected: string): Promise<number> {
  const start = performance.now();
  const output = await runCommand(url, 'import', 'people', file);
  if (!output.endsWith(expected)) throw new Error(`The import ended with: ${output}`);
  return (performance.now() - start) / 1000;
}

export async function measureImport({ cluster, dataset }: Context): Promise<void> {
  const file = join(cluster.directory, 'people.csv');
  await writeFile(file, peopleFile(0));
  // Starting the command takes the same time at any size, and would flatter the growth.
  const fixed = await timeImport(await dataset.freshCopy(), file, '0 created, 0 updated, 0 unchanged.');

  const lines: string[][] = [];
  let previous: number | undefined;
  for (const rows of sizes) {
    const url = await dataset.freshCopy();
    await writeFile(file, peopleFile(rows));
    const first = await timeImport(url, file, `${rows} created, 0 updated, 0 unchanged.`);
    const again = await timeImport(url, file, `0 created, 0 updated, ${rows} unchanged.`);
    const growth = previous === undefined ? undefined : (first - fixed) / (previous - fixed);
    const linear = growth === undefined ? ['', ''] : [figure(growth, 2), verdict(growth < allowedGrowth)];
    lines.push([figure(rows), figure(first, 1), figure(again, 1), verdict(first < targetSeconds), ...linear]);
    previous = first;
  }
  printTable(
    `Importing people from CSV, with ${figure(fixed, 1)} s for starting the command`,
    [
      'People',
      'Import, s',
      'Repeated, s',
      `Under ${targetSeconds} s`,
      'Growth, less the start',
      `Under ${allowedGrowth}`,
    ],
    lines,
  );
}
