import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fetchBody } from '../client/send.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { median, percentile } from '../report/statistics.ts';
import { runCommand } from '../rig/child.ts';
import { registerFile } from '../rig/register-file.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const targets = { pageMilliseconds: 100, duplicatesSeconds: 10, growth: 2.5 } as const;

type Ask = (path: string, json?: object) => Promise<string>;

async function timesOf(count: number, work: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times;
}

/** Makes every field searchable, gives five of them a column, and names the filters to time. */
async function prepareFilters(ask: Ask): Promise<Record<string, string>> {
  const fields: { id: string; name: string }[] = JSON.parse(await ask('/api/v1/fields')).rows;
  for (const { id, name } of fields)
    await ask(`/api/v1/fields/${id}`, { searchable: true, listed: name.endsWith(' A') });
  const idOf = (name: string): string | undefined => fields.find((field) => field.name === name)?.id;
  return {
    'A tag': 'if.tag=steward',
    'A choice': `if.field-${idOf('Shirt A')}=M`,
    'Part of a text': `if.field-${idOf('Locker B')}=hall+3`,
    'Never signed in': 'if.signedIn=never',
    'A range, a yes and a date': `if.field-${idOf('Height C')}=160..190&if.field-${idOf('Drives D')}=true&if.field-${idOf('Trained on A')}=2015..`,
    'A choice, sorted by a text field': `if.field-${idOf('Shirt A')}=M&sort=${idOf('Locker A')}`,
    'A search in all 20 fields': 'search=box+12',
  };
}

async function measurePages(ask: Ask, people: number, samples: number): Promise<void> {
  const rows: string[][] = [];
  for (const [title, query] of Object.entries(await prepareFilters(ask))) {
    const { 0: first = 0 } = await timesOf(6, async () => {
      if (!(await ask(`/people?${query}`)).includes('row-title')) throw new Error(`${title} finds nobody`);
    });
    const times = await timesOf(samples, () => ask(`/people?${query}`));
    const p95 = percentile(times, 95);
    rows.push([
      title,
      figure(first, 1),
      figure(percentile(times, 50), 1),
      figure(p95, 1),
      verdict(p95 < targets.pageMilliseconds),
    ]);
  }
  printTable(
    `The directory with ${figure(people)} more people and 20 fields, for an Admin, in milliseconds`,
    ['Filter', 'First', 'p50', 'p95', `Under ${targets.pageMilliseconds} ms at p95`],
    rows,
  );
}

/** Adds 500 people for each step of the scale, up to 50,000. */
export async function measureRegister({ cluster, dataset, options: { samples = 40 } }: Context): Promise<void> {
  const [file, most] = [join(cluster.directory, 'register.csv'), Math.min(500 * dataset.scale, 50_000)];
  const lines: string[][] = [];
  let previous: number | undefined;
  for (const people of [most / 4, most / 2, most]) {
    const url = await dataset.freshCopy();
    await writeFile(file, registerFile(people));
    const loading = median(await timesOf(1, () => runCommand(url, 'import', 'people', file, '--create'))) / 1000;
    await using server = await startServer('guildhall', { DATABASE_URL: url });
    const ask: Ask = async (path, json) =>
      String(
        await fetchBody(server.port, { path, token: dataset.tokens.admin, ...(json && { method: 'PATCH', json }) }),
      );

    const { total } = JSON.parse(await ask('/api/v1/duplicates'));
    if (total < Math.floor(people / 100)) throw new Error(`Only ${total} of the planted duplicates were found`);
    const seconds = median(await timesOf(5, () => ask('/api/v1/duplicates'))) / 1000;
    const linear =
      previous === undefined ? ['', ''] : [figure(seconds / previous, 2), verdict(seconds / previous < targets.growth)];
    lines.push([
      figure(people),
      figure(loading, 1),
      figure(total),
      figure(seconds, 2),
      verdict(seconds < targets.duplicatesSeconds),
      ...linear,
    ]);
    previous = seconds;
    if (people === most) await measurePages(ask, people, samples);
  }
  printTable(
    'Looking for duplicates',
    [
      'People added',
      'Import, s',
      'Pairs',
      'Search, s',
      `Under ${targets.duplicatesSeconds} s`,
      'Growth',
      `Under ${targets.growth}`,
    ],
    lines,
  );
}
