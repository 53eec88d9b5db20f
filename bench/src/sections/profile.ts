import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { dirname, join } from 'node:path';
import { applyLoad } from '../client/load.ts';
import { printSelfTimes } from '../report/self-times.ts';
import { interruption } from '../rig/interruption.ts';
import { repository } from '../rig/paths.ts';
import { type Server, startServer } from '../rig/server.ts';
import { workloads } from '../workloads.ts';
import type { Context } from './section.ts';
import { prepareTour, visitAll } from './visits.ts';

async function tell({ process: child }: Server, command: 'start' | 'stop'): Promise<unknown> {
  child.send(command);
  return (await once(child, 'message', { signal: interruption }))[0];
}

/** Runs on a server of its own, so that the profiler's cost is in no other figure. */
export async function profile({ dataset, options }: Context): Promise<void> {
  const profiler = import.meta.resolve('../rig/profiler.js');
  const url = await dataset.freshCopy();
  await using server = await startServer('guildhall', { DATABASE_URL: url }, profiler);

  async function record(name: string, work: (seconds: number) => Promise<unknown>): Promise<void> {
    await work(options.warmUp);
    await tell(server, 'start');
    await work(options.seconds);
    const recorded = ((await tell(server, 'stop')) as Profiler.StopReturnType).profile;
    const file = `bench/profiles/${name}-${dataset.scale}.cpuprofile`;
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    writeFileSync(join(repository, file), JSON.stringify(recorded));
    printSelfTimes(`Profile of ${name}, in \`${file}\``, recorded);
  }

  if (options.match) {
    const tour = await prepareTour(server.port, url, dataset, options.match);
    await record('pages', async (seconds) => {
      const deadline = performance.now() + seconds * 1000;
      while (performance.now() < deadline) await visitAll(server.port, tour);
    });
    return;
  }
  for (const name of options.workloads) {
    await record(name, (seconds) => applyLoad(server.port, workloads[name].calls(dataset), seconds));
  }
}
