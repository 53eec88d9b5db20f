import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { borrowedAccount } from '../../src/kernel/embedded/account.ts';

const program = [...process.env.PATH.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find((path) => existsSync(path));

/** A fixture: `await pooler(url, 'transaction')` is the same database through PgBouncer, with its default settings. */
export async function pooler({ skip }, use) {
  if (!program && process.env.CI) throw new Error('pgbouncer is not installed');
  if (!program) skip('pgbouncer is not installed');
  const stops = [];
  await use(async (url, mode) => {
    const pooled = Object.assign(new URL(url), { port: await freePort() });
    const folder = mkdtempSync(join(tmpdir(), 'guildhall-pooler-'));
    chmodSync(folder, 0o755);
    writeFileSync(join(folder, 'users'), `"${pooled.username}" "${pooled.password}"\n`);
    writeFileSync(
      join(folder, 'pgbouncer.ini'),
      `[databases]\n* = host=127.0.0.1 port=${new URL(url).port}\n[pgbouncer]\nlisten_addr = 127.0.0.1
listen_port = ${pooled.port}\nunix_socket_dir =\nauth_file = users\npool_mode = ${mode}\n`,
    );
    const child = spawn(program, ['pgbouncer.ini'], { cwd: folder, ...borrowedAccount() });
    const ended = once(child, 'close');
    stops.push(() => {
      child.kill('SIGKILL');
      return ended.then(() => rmSync(folder, { recursive: true }));
    });
    let log = '';
    await new Promise((resolve, reject) => {
      child.stderr.on('data', (data) => {
        log += data;
        if (log.includes('process up')) resolve();
      });
      ended.then(() => reject(new Error(`pgbouncer did not start: ${log}`)), reject);
    });
    return pooled.href;
  });
  await Promise.all(stops.map((stop) => stop()));
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
