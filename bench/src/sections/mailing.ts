import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fetchBody, fetchJson } from '../client/send.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { runCommand } from '../rig/child.ts';
import { connect } from '../rig/cluster.ts';
import { interruption } from '../rig/interruption.ts';
import { openMailSink } from '../rig/mail-sink.ts';
import { peopleFile } from '../rig/people-file.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const targets = { queued: 5, handedOver: 60 } as const;
const patienceSeconds = 600;
const paragraph = 'The **summer picnic** is nearly here, and [the plan](https://example.org/plan) is ready. ';
const body: string = `Dear {name},\n\n${paragraph.repeat(10)}\n\nYour shifts:\n\n{shifts}`;

/** Sample people have no real address, so the recipients are imported. Half-way, someone else is invited. */
export async function measureMailing({ cluster, dataset, options }: Context): Promise<void> {
  const count = options.samples ?? 10_000;
  const [url, file] = [await dataset.freshCopy(), join(cluster.directory, 'recipients.csv')];
  await writeFile(file, peopleFile(count + 1));
  await runCommand(url, 'import', 'people', file);
  await using sql = connect(url);
  const [invited, ...recipients] = await sql`select id, email from people.people where email like 'imported%'`;

  await using sink = await openMailSink();
  await using server = await startServer('guildhall', { DATABASE_URL: url, SMTP_URL: sink.url });
  const post = (path: string, json: object) =>
    ({ method: 'POST', path: `/api/v1${path}`, token: dataset.tokens.admin, json, seconds: 120 }) as const;
  const draft = { audience: 'people', personIds: recipients.map(({ id }) => id), subject: 'For {name}', body };
  const { id } = await fetchJson<{ id: string }>(server.port, post('/mailings', draft));

  const start = performance.now();
  async function until(isMet: () => boolean): Promise<void> {
    while (!isMet()) {
      if (performance.now() - start > patienceSeconds * 1000) throw new Error(`${sink.arrivals.length} mails arrived`);
      await sleep(20, undefined, { signal: interruption });
    }
  }
  await fetchBody(server.port, post(`/mailings/${id}/send`, {}));
  const queued = (performance.now() - start) / 1000;
  await until(() => sink.arrivals.length >= count / 2);
  const invitedAt = performance.now();
  await fetchBody(server.port, post(`/people/${invited?.id}/invitations`, {}));
  await until(() => sink.arrivals.length > count);

  const arrivals = new Map(sink.arrivals.map(({ address, at }) => [address, at]));
  if (recipients.some(({ email }) => !arrivals.has(email))) throw new Error('Someone got no mail');
  const handedOver = (Math.max(...recipients.map(({ email }) => arrivals.get(email) ?? 0)) - start) / 1000;
  printTable(
    `A message to ${figure(count)} people, over ${sink.connections()} connections in all`,
    ['', 'Seconds', 'Target', ''],
    [
      ['Queued', figure(queued, 1), `${targets.queued}`, verdict(queued < targets.queued)],
      [
        'Accepted by the mail server',
        figure(handedOver, 1),
        `${targets.handedOver}`,
        verdict(handedOver < targets.handedOver),
      ],
      [
        'A sign-in link, asked for half-way',
        figure(((arrivals.get(invited?.email) ?? Number.NaN) - invitedAt) / 1000, 1),
        '',
        '',
      ],
    ],
  );
}
