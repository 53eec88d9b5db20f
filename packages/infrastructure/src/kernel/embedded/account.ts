import { readFileSync } from 'node:fs';
import { OperatorError } from '../operator-error.ts';

export interface Account {
  readonly uid: number;
  readonly gid: number;
}

/** PostgreSQL refuses to run as root. Root borrows `postgres`, or else `nobody`; anyone else runs it as themselves. */
export function borrowedAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const entries = readFileSync('/etc/passwd', 'utf8')
    .split('\n')
    .map((line) => line.split(':'));
  const entry = entries.find(([name]) => name === 'postgres') ?? entries.find(([name]) => name === 'nobody');
  if (!entry) throw new OperatorError('As root, the embedded database needs a user called postgres or nobody.');
  return { uid: Number(entry[2]), gid: Number(entry[3]) };
}
