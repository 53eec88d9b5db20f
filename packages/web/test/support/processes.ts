import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { inTurn } from '../../../infrastructure/src/kernel/embedded/claims.ts';
import { test as base } from '../../../infrastructure/test/support/database.ts';

const cli = fileURLToPath(new URL('../../dist/main/cli.js', import.meta.url));

/** CI names the system's own Node.js here, to prove that the built product runs on the oldest that it supports. */
export const node = process.env.GUILDHALL_TEST_NODE || process.execPath;

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

/** The embedded server's process id, or undefined if it has stopped cleanly. */
export function postgresPid(dataDirectory) {
  const file = join(dataDirectory, 'postgres/data/postmaster.pid');
  return existsSync(file) ? Number.parseInt(readFileSync(file, 'utf8'), 10) : undefined;
}

export function embeddedUrl(dataDirectory) {
  const [password, port] = ['password', 'port'].map((name) =>
    readFileSync(join(dataDirectory, 'postgres', name), 'utf8'),
  );
  return `postgres://guildhall:${password}@127.0.0.1:${port}/postgres`;
}

/** The built command line, run as an operator runs it. All that a test starts is ended after it. */
function createCommandLine(folder) {
  const running = new Map();
  const dataDirectories = new Set();

  function launch(args, settings = {}) {
    const env = {
      PORT: '0',
      DATA_DIR: join(folder, 'data folder'),
      RATE_LIMIT: '1000000',
      LOG_LEVEL: 'warn',
      ...settings,
    };
    if (!env.DATABASE_URL) dataDirectories.add(env.DATA_DIR);
    const child = spawn(node, [cli, ...args], { env, cwd: folder });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].on('data', (data) => {
        output[stream] += data;
      });
    }
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
    running.set(child, ended);
    return { child, output, ended };
  }

  async function serve(settings) {
    const { child, output, ended } = launch(['serve'], settings);
    // Several sites may be migrating at once on a busy machine.
    await expect
      .poll(() => output.stdout.includes('running at') || child.exitCode !== null, { timeout: 90_000, interval: 20 })
      .toBe(true);
    const url = /running at (\S+)\//.exec(output.stdout)?.[1];
    if (!url) throw new Error(`The site did not start: ${output.stdout}${output.stderr}`);
    async function api(token, route, body, headers) {
      const [method, path] = route.split(' ');
      const all = { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers };
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers: all,
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(20_000),
      });
      return { status: response.status, headers: response.headers, body: await response.json().catch(() => undefined) };
    }
    return {
      url,
      api,
      output,
      setupLink: /http\S+\/setup\/\S+/.exec(output.stdout)?.[0],
      status: async (path) => (await fetch(url + path)).status,
      stop(signal) {
        child.kill(signal);
        return ended;
      },
    };
  }

  const run = (args, settings) => launch(args, settings).ended;

  return {
    serve,
    run,
    dataDirectory: join(folder, 'data folder'),
    holdingTheLock: (work) => inTurn(join(folder, 'data folder/locks/turns'), work),
    async adminToken(settings, email = 'admin@example.org') {
      await run(['admin', '--email', email, '--name', 'Sample Admin'], settings);
      return (await run(['token', '--email', email], settings)).stdout.trim();
    },
    async endAll() {
      for (const child of running.keys()) child.kill('SIGTERM');
      await Promise.all(running.values());
      // The last command to leave stops a server that a killed site left behind.
      for (const DATA_DIR of dataDirectories) if (postgresPid(DATA_DIR)) await run(['migrate'], { DATA_DIR });
    },
  };
}

export const test = base.extend({
  /** Mode 0700, like /root or anything from `mktemp -d`. */
  async folder({ task: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'guildhall private '));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  async guildhall({ folder }, use) {
    const commandLine = createCommandLine(folder);
    await use(commandLine);
    await commandLine.endAll();
  },
});
