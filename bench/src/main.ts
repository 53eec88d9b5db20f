import { type Options, readOptions, type SectionName } from './options.ts';
import { figure, printText, progress } from './report/print.ts';
import { printSetting } from './report/setting.ts';
import { openCluster } from './rig/cluster.ts';
import { prepareDataset } from './rig/dataset.ts';
import { interruption } from './rig/interruption.ts';
import { measureBilling } from './sections/billing.ts';
import { measureBusy } from './sections/busy.ts';
import { measureGate } from './sections/gate.ts';
import { measureImport } from './sections/import.ts';
import { measureLatency } from './sections/latency.ts';
import { measureMailing } from './sections/mailing.ts';
import { measureMemory } from './sections/memory.ts';
import { profile } from './sections/profile.ts';
import { measurePropagation } from './sections/propagation.ts';
import { measureRegister } from './sections/register.ts';
import { measureRush } from './sections/rush.ts';
import type { Section } from './sections/section.ts';
import { measureStart } from './sections/start.ts';
import { measureThroughput } from './sections/throughput.ts';
import { measureTickets } from './sections/tickets.ts';

const sections: Readonly<Record<SectionName, Section>> = {
  throughput: measureThroughput,
  pages: measureLatency,
  memory: measureMemory,
  start: measureStart,
  propagation: measurePropagation,
  import: measureImport,
  register: measureRegister,
  billing: measureBilling,
  mailing: measureMailing,
  tickets: measureTickets,
  busy: measureBusy,
  rush: measureRush,
  gate: measureGate,
  profile,
};

async function run(options: Options): Promise<void> {
  await using cluster = await openCluster(options.keep);
  await printSetting(cluster);
  for (const [scale, names] of options.plan) {
    const dataset = await prepareDataset(cluster, scale);
    const { people, teamIds, tasks, openTasks } = dataset;
    printText(`## Scale ${figure(scale)}`);
    printText(
      `${figure(people)} people, ${figure(teamIds.length)} teams, ${figure(tasks)} tasks (${figure(openTasks)} open).`,
    );
    for (const name of names) {
      progress(`Scale ${scale}: ${name}`);
      await sections[name]({ cluster, dataset, options });
    }
  }
  interruption.throwIfAborted();
  progress('Done');
}

await run(readOptions()).catch((error: unknown) => {
  console.error(interruption.aborted ? interruption.reason : error);
  process.exitCode = 1;
});
