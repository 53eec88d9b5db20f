import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../operator-error.ts';
import { borrowedAccount } from './account.ts';
import { prepareBinaries } from './binaries.ts';
import { findProcess } from './processes.ts';
import { settingsForThisMachine } from './settings.ts';

/** One PostgreSQL data folder. Its callers take turns. */
export interface Cluster {
  isRunning(): boolean;
  /** Creates the cluster if need be, starts the server unless it runs already, and gives its URL. */
  start(): Promise<string>;
  stop(): Promise<void>;
}

export function openCluster(dataDirectory: string): Cluster {
  const home = join(dataDirectory, 'postgres');
  const account = borrowedAccount();
  const read = (name: string): string =>
    fs.existsSync(join(home, name)) ? fs.readFileSync(join(home, name), 'utf8') : '';
  const status = (): string[] => read('data/postmaster.pid').split('\n');

  // A borrowed account may be unable to pass through the folders above `home`, such as /root. Rather than open those
  // up, we hand the server `home` as an open descriptor, which Linux lets it use as a path.
  const byDescriptor = account !== undefined && process.platform === 'linux';
  const seen = (name: string): string => join(byDescriptor ? '/proc/self/fd/3' : home, name);

  function write(name: string, content: string): void {
    fs.writeFileSync(join(home, name), content, { mode: 0o600, flush: true });
    if (account) fs.chownSync(join(home, name), account.uid, account.gid);
  }

  async function run(program: string, args: readonly string[]): Promise<boolean> {
    const binaries = prepareBinaries(dataDirectory, account);
    const descriptors = [fs.openSync(join(home, 'log'), 'a'), ...(byDescriptor ? [fs.openSync(home, 'r')] : [])];
    const stdio = ['ignore' as const, descriptors[0], ...descriptors];
    // Detached, so that Ctrl-C reaches the site first and it can finish its requests.
    const child = spawn(join(binaries, program), args, {
      ...account,
      stdio,
      cwd: binaries,
      env: { LC_ALL: 'C' },
      detached: true,
    });
    for (const descriptor of descriptors) fs.closeSync(descriptor);
    return (await once(child, 'exit'))[0] === 0;
  }

  function fail(what: string): never {
    const lines = read('log').trim().split('\n');
    const cause = lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1);
    throw new OperatorError(`The embedded PostgreSQL could not ${what}: ${cause} (see ${join(home, 'log')})`);
  }

  function takeOwnership(): void {
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
    if (!account || fs.statSync(home).uid === account.uid) return;
    for (const name of [...fs.readdirSync(home, { recursive: true, encoding: 'utf8' }), '.']) {
      fs.lchownSync(join(home, name), account.uid, account.gid);
    }
  }

  // Made under another name first, so that an interrupted first start leaves no half-made cluster behind.
  async function create(): Promise<void> {
    const draft = `draft-${randomBytes(4).toString('hex')}`;
    write('password', randomBytes(32).toString('hex'));
    const options = ['--username=guildhall', '--auth=scram-sha-256', '--encoding=UTF8', '--no-locale'];
    if (!(await run('initdb', ['-D', seen(draft), `--pwfile=${seen('password')}`, ...options]))) fail('be set up');
    fs.appendFileSync(join(home, draft, 'postgresql.conf'), settingsForThisMachine());
    fs.renameSync(join(home, draft), join(home, 'data'));
  }

  function isRunning(): boolean {
    const server = findProcess(Number(status()[0]));
    return server !== undefined && (server.command ?? 'postgres') === 'postgres';
  }

  async function launch(): Promise<void> {
    takeOwnership();
    if (!fs.existsSync(join(home, 'data'))) await create();
    // After a crash, the old server's children take a moment to let go of its shared memory.
    for (let attempt = 1; !isRunning(); attempt++) {
      fs.rmSync(join(home, 'data/postmaster.pid'), { force: true });
      // The same port as last time if possible, so that a site that is running finds a restarted server.
      write('port', String(await freePort(Number(read('port')))));
      write('log', read('log').slice(-100_000));
      if (await run('pg_ctl', ['start', '-D', seen('data'), '-o', `-p ${read('port')}`, '-w', '-t', '600'])) return;
      if (attempt === 5) fail('start');
      await sleep(300);
    }
  }

  return {
    isRunning,
    async start() {
      while (isRunning() && status()[7]?.trim() !== 'ready') await sleep(50);
      if (!isRunning()) await launch();
      return `postgres://guildhall:${read('password')}@127.0.0.1:${status()[3]}/postgres`;
    },
    async stop() {
      if (isRunning() && !(await run('pg_ctl', ['stop', '-D', seen('data'), '-m', 'fast', '-w']))) fail('stop');
    },
  };
}

async function freePort(preferred: number): Promise<number> {
  const server = createServer().listen(preferred, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(0);
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
