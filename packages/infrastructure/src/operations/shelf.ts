import { access, constants, mkdir, readdir, rm, stat, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import type { Shelf } from '@guildhall/application/operations';
import { RuleViolation } from '@guildhall/domain/kernel';
import type { Backup } from '@guildhall/domain/operations';
import { backUp, OperatorError } from '../kernel/index.ts';

export interface BackupSettings {
  readonly folder: string;
  readonly keep: number;
  /** Public keys of `age`. With none, backups are not encrypted. */
  readonly recipients: readonly string[];
}

export async function freeBytesAt(path: string): Promise<number> {
  const { bavail, bsize } = await statfs(path);
  return bavail * bsize;
}

const ours = /^guildhall-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.backup(\.age)?$/;
const drafts = /^guildhall-.*\.partial$/;
const day: number = 24 * 60 * 60_000;

export function openShelf(url: string, { folder, keep, recipients }: BackupSettings): Shelf {
  async function inFolder<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await access(folder, constants.W_OK);
      return await work();
    } catch (error) {
      const { syscall, code, message } = error as NodeJS.ErrnoException;
      if (!syscall && !(error instanceof OperatorError)) throw error;
      throw new RuleViolation('check.backup.failed', {
        params: { cause: syscall ? `Cannot use ${folder} (${code}).` : message },
      });
    }
  }

  const describe = async (name: string): Promise<Backup> => ({
    name,
    madeAt: name.replace(ours, '$1:$2:$3.000Z'),
    bytes: (await stat(join(folder, name))).size,
  });

  /** A process that was killed leaves its draft behind. */
  async function sweep(now: string): Promise<void> {
    for (const path of (await readdir(folder)).flatMap((name) => (drafts.test(name) ? join(folder, name) : []))) {
      const found = await stat(path);
      if (found.isFile() && found.mtimeMs < Date.parse(now) - day) await rm(path);
    }
  }

  return {
    keep,
    list: () =>
      inFolder(async () =>
        Promise.all(
          (await readdir(folder))
            .filter((name) => ours.test(name))
            .sort()
            .reverse()
            .map(describe),
        ),
      ),
    remove: (name) => inFolder(() => rm(join(folder, name), { force: true })),
    freeBytes: () => inFolder(() => freeBytesAt(folder)),
    write: (now) =>
      inFolder(async () => {
        const name = `guildhall-${now.slice(0, 19).replaceAll(':', '-')}Z.backup${recipients.length > 0 ? '.age' : ''}`;
        await sweep(now);
        await backUp(url, join(folder, name), now, recipients);
        return describe(name);
      }),
  };
}
