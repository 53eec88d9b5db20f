import { applyLoad } from '../client/load.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { residentOf } from '../rig/resident.ts';
import { startServer } from '../rig/server.ts';
import { workloads } from '../workloads.ts';
import type { Context } from './section.ts';
import { prepareTour, visitAll } from './visits.ts';

const targetMegabytesByScale: ReadonlyMap<number, number> = new Map([
  [100, 250],
  [1000, 600],
]);

/** Long enough for garbage to pile up as far as V8 lets it. */
const secondsOfLoad = 20;

export async function measureMemory({ dataset, options }: Context): Promise<void> {
  const url = await dataset.freshCopy();
  await using server = await startServer('guildhall', { DATABASE_URL: url });
  const target = targetMegabytesByScale.get(dataset.scale);
  const rows: string[][] = [];

  function note(moment: string): void {
    const { now, peak } = residentOf(server);
    const judgement = target ? `${target} MB: ${verdict((peak ?? now) < target)}` : '–';
    rows.push([moment, figure(now), peak ? figure(peak) : '–', judgement]);
  }

  note('Ready');
  await visitAll(server.port, await prepareTour(server.port, url, dataset, options.match));
  note('After the pages');
  for (const workload of options.workloads) {
    await applyLoad(server.port, workloads[workload].calls(dataset), secondsOfLoad);
  }
  note('After the pages and the load');
  printTable('Memory of the server', ['When', 'Resident, MB', 'Peak so far, MB', 'Target'], rows);
}
