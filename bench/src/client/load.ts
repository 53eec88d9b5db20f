import { connect, type Socket } from 'node:net';
import { responseReader } from './response-reader.ts';
import { type Call, headersOf, host } from './send.ts';

export const connections = 32;

export interface Load {
  readonly answered: number;
  readonly perSecond: number;
  /** The share of one core that the generator took. Near 1, it is what limits the rate. */
  readonly generatorShare: number;
}

function encode(port: number, call: Call): Buffer {
  const headers = Object.entries(headersOf(port, call)).map(([name, value]) => `${name}: ${value}\r\n`);
  const body = call.json ? JSON.stringify(call.json) : '';
  return Buffer.from(`${call.method ?? 'GET'} ${call.path} HTTP/1.1\r\n${headers.join('')}\r\n${body}`);
}

/** Keeps one request in flight on each connection, taking the calls in rotation, and waits for the last answers. */
export async function applyLoad(port: number, calls: readonly Call[], seconds: number): Promise<Load> {
  const requests = calls.map((call) => encode(port, call));
  const buffer = Buffer.allocUnsafe(64 * 1024);
  const sockets: Socket[] = [];
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
  const deadline = start + seconds * 1000;
  let sent = 0;

  function keepAsking(resolve: () => void, reject: (error: unknown) => void): void {
    const completes = responseReader();
    const ask = (): unknown => socket.write(requests[sent++ % requests.length] as Buffer);
    function callback(length: number): boolean {
      try {
        if (completes(buffer.subarray(0, length))) performance.now() < deadline ? ask() : resolve();
      } catch (error) {
        reject(error);
      }
      return true;
    }
    const socket: Socket = connect({ host, port, noDelay: true, onread: { buffer, callback } }, ask);
    socket.on('error', reject).on('close', () => reject(new Error('A connection closed before its last answer')));
    sockets.push(socket);
  }

  const giveUp = (): unknown => sockets.map((each) => each.destroy(new Error('No answer in 30 s')));
  const watchdog = setTimeout(giveUp, (seconds + 30) * 1000);
  try {
    await Promise.all(Array.from({ length: connections }, () => new Promise<void>(keepAsking)));
  } finally {
    clearTimeout(watchdog);
    for (const socket of sockets) socket.destroy();
  }
  const milliseconds = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuAtStart);
  return {
    answered: sent,
    perSecond: (sent / milliseconds) * 1000,
    generatorShare: (user + system) / 1000 / milliseconds,
  };
}
