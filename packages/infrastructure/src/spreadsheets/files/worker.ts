import { parentPort, workerData } from 'node:worker_threads';
import type { Emit, Job, Outline } from './job.ts';
import { read } from './read.ts';
import { BadFile } from './refusals.ts';

export type Message =
  | { readonly rows: readonly Parameters<Emit>[] }
  | { readonly outline: Outline }
  | { readonly refusal: Pick<BadFile, 'code' | 'params'> };

/** Few enough that taking in a message does not hold up the server. */
const cellsInMessage = 5000;

const post = (message: Message): void => parentPort?.postMessage(message);

let [rows, cells] = [[] as Parameters<Emit>[], 0];
try {
  const outline = await read(workerData as Job, (sheet, row) => {
    rows.push([sheet, row]);
    cells += row.cells.length;
    if (cells < cellsInMessage) return;
    post({ rows });
    [rows, cells] = [[], 0];
  });
  post({ rows });
  post({ outline });
} catch (error) {
  if (!(error instanceof BadFile)) throw error;
  post({ refusal: { code: error.code, params: error.params } });
}
