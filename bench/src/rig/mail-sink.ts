import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { host } from '../client/send.ts';
import { repository } from './paths.ts';

export interface MailSink extends AsyncDisposable {
  readonly url: string;
  /** When each message was accepted, and for whom. */
  readonly arrivals: readonly { readonly address: string; readonly at: number }[];
  connections(): number;
}

interface Session {
  readonly envelope: { readonly rcptTo: readonly { readonly address: string }[] };
}

/** The SMTP server of the tests, on loopback. It reads each message to its end, and keeps none. */
export async function openMailSink(): Promise<MailSink> {
  const { SMTPServer } = createRequire(join(repository, 'packages/web/package.json'))('smtp-server');
  const arrivals: { address: string; at: number }[] = [];
  let connections = 0;
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream: Readable, { envelope }: Session, done: () => void) {
      stream.resume().on('end', () => {
        for (const { address } of envelope.rcptTo) arrivals.push({ address, at: performance.now() });
        done();
      });
    },
  });
  smtp.server.on('connection', () => connections++);
  await once(smtp.listen(0, host), 'listening');
  return {
    url: `smtp://${host}:${(smtp.server.address() as AddressInfo).port}`,
    arrivals,
    connections: () => connections,
    [Symbol.asyncDispose]: () => new Promise((resolve) => smtp.close(resolve)),
  };
}
