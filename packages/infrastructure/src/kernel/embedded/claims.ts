import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning, ownStamp } from './processes.ts';

export interface Claim {
  /** Whether anyone else who is still running has a claim in the same folder. */
  isShared(): boolean;
  release(): void;
}

/** A file named after this process, so that a claim left by `kill -9` is recognised and lapses by itself. */
export function claim(folder: string): Claim {
  const name = `${ownStamp}_${randomUUID()}`;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, name), '');
  return {
    isShared() {
      const others = readdirSync(folder).filter((other) => other !== name);
      const lapsed = others.filter((other) => !isRunning(other.split('_')[0] ?? ''));
      for (const other of lapsed) rmSync(join(folder, other), { force: true });
      return others.length > lapsed.length;
    },
    release: () => rmSync(join(folder, name), { force: true }),
  };
}

/** A lock between processes: whoever claims the folder and finds no rival has it. Rivals back off and try again. */
export async function inTurn<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    const own = claim(folder);
    try {
      if (!own.isShared()) return await work();
    } finally {
      own.release();
    }
    await sleep(20 + Math.random() * 80);
  }
}
