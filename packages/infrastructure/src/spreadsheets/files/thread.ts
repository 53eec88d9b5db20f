import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Emit, Job, Outline } from './job.ts';
import { BadFile, tooLargeUnzipped } from './refusals.ts';
import type { Message } from './worker.ts';

/** The source where this runs from source, and otherwise the compiled file. */
const script = new URL(`./worker${extname(new URL(import.meta.url).pathname)}`, import.meta.url);

const resourceLimits = { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 512 } as const;

function run(job: Job, emit: Emit): Promise<Outline> {
  return new Promise((resolve, reject) => {
    // The flags of the host program, such as `--import`, are not meant for this thread.
    const worker = new Worker(script, { workerData: job, execArgv: [], resourceLimits });
    worker.on('message', (message: Message) => {
      if ('rows' in message) for (const [sheet, row] of message.rows) emit(sheet, row);
      else if ('outline' in message) resolve(message.outline);
      else reject(new BadFile(message.refusal.code, message.refusal.params));
    });
    worker.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLargeUnzipped(job.limits) : error),
    );
    worker.on('exit', (code) => reject(new Error(`The thread that reads a file ended with code ${code}`)));
  });
}

let queue: Promise<unknown> = Promise.resolve();

/** One file at a time, so that several uploads take neither every core nor several times the memory. */
export function readInThread(job: Job, emit: Emit): Promise<Outline> {
  const outline = queue.then(() => run(job, emit));
  queue = outline.catch(() => {});
  return outline;
}
