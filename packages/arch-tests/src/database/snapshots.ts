import { hash } from 'node:crypto';
import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { readText, type SourceFile } from '../workspace/files.ts';
import { writeWhole } from '../workspace/memory.ts';
import { isTables } from '../workspace/place.ts';
import { isOwn, onDisk } from '../workspace/project.ts';
import type { Answer } from './snapshot-worker.ts';

const worker = new URL(`snapshot-worker${extname(import.meta.url)}`, import.meta.url);

const keyOf = (ground: string, loaded: readonly string[]): string =>
  hash('sha1', JSON.stringify([ground, loaded.map(readText)]));

/** Runs the `tables.ts` files in another thread, unless every file that they loaded last time is the same. */
export async function takeSnapshots(
  files: readonly SourceFile[],
  cache: string | undefined,
  ground: string,
): Promise<Answer['taken']> {
  const paths = files.filter((file) => isTables(file) && isOwn(file.path)).map(({ path }) => onDisk(path));
  const file = `${cache}/snapshots.json`;
  const kept: (Answer & { key: string }) | null = JSON.parse((cache && readText(file)) || 'null');
  if (kept && kept.key === keyOf(ground, kept.loaded)) return kept.taken;

  const [answer] = (await once(new Worker(worker, { workerData: paths }), 'message')) as [Answer];
  // A failure may rest on a file that is missing, which no key would notice coming back.
  if (cache && Object.values(answer.taken).every((each) => 'snapshot' in each)) {
    writeWhole(file, { ...answer, key: keyOf(ground, answer.loaded) });
  }
  return answer.taken;
}
