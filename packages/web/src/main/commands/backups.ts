import { readFile } from 'node:fs/promises';
import {
  backUp,
  OperatorError,
  restore as restoreDatabase,
  systemClock,
  verifyBackup,
} from '@guildhall/infrastructure/kernel';
import { recipientsOf } from '../configuration.ts';
import { migrationsOf } from '../standard.ts';
import { type Command, type Invocation, required, unlessStopped, withDatabase } from './command.ts';

/** The private keys in a file that `age-keygen` wrote. */
async function identitiesIn({ values: { identity } }: Invocation): Promise<string[]> {
  if (typeof identity !== 'string') return [];
  const keys = (await readFile(identity, 'utf8').catch(() => '')).match(/^AGE-SECRET-KEY-\S+/gm);
  if (!keys) throw new OperatorError(`${identity} cannot be read, or holds no private key of age.`);
  return keys;
}

export const backup: Command = {
  usage: 'backup FILE',
  summary: 'Write a snapshot of all data, whether or not the site is running',
  positionals: ['file'],
  async run(invocation) {
    const [file, recipients] = [required(invocation, 'file'), recipientsOf(invocation.configuration)];
    await withDatabase(invocation, (url) =>
      unlessStopped(invocation, backUp(url, file, systemClock.now(), recipients)),
    );
    console.log(`Backed up to ${file}.`);
  },
};

export const restore: Command = {
  usage: 'restore FILE [--identity KEY]',
  summary: 'Load a backup into an empty database',
  positionals: ['file'],
  options: { identity: { type: 'string' } },
  async run(invocation) {
    const [file, identities] = [required(invocation, 'file'), await identitiesIn(invocation)];
    await withDatabase(invocation, (url) =>
      unlessStopped(invocation, restoreDatabase(url, file, migrationsOf(invocation.program.domains), identities)),
    );
    console.log(`Restored from ${file}.`);
  },
};

export const verify: Command = {
  usage: 'verify FILE [--identity KEY]',
  summary: 'Prove that a backup restores, in a scratch database',
  positionals: ['file'],
  options: { identity: { type: 'string' } },
  async run(invocation) {
    const [file, identities] = [required(invocation, 'file'), await identitiesIn(invocation)];
    const { tables, rows } = await verifyBackup(file, migrationsOf(invocation.program.domains), identities);
    console.log(`${file} restores: ${rows.toLocaleString('en')} rows in ${tables} tables.`);
  },
};
