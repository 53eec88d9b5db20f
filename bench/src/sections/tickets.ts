import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { type Call, fetchBody, fetchJson } from '../client/send.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { connect } from '../rig/cluster.ts';
import { interruption } from '../rig/interruption.ts';
import { repository } from '../rig/paths.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const tickets = 20_000;
const targetSeconds = 30;
const patienceSeconds = 300;

interface BoxOffice {
  readonly account: object;
  sell(order: object): unknown;
  close(): Promise<void>;
}

interface Run {
  readonly state: string;
  readonly read: number;
  readonly fault: string | null;
}

/** The tests' own fake. */
async function openBoxOffice(vendor: string): Promise<BoxOffice & AsyncDisposable> {
  const fake = pathToFileURL(join(repository, 'packages/infrastructure/test/support/box-office/index.ts'));
  const office: BoxOffice = await (await import(fake.href)).startBoxOffice(vendor);
  return { ...office, [Symbol.asyncDispose]: office.close };
}

/** Timed from the request to the end of the run, so the wait for a worker counts. Each order has two tickets. */
async function measure({ dataset }: Context, name: string, vendor: string, path: string): Promise<string[]> {
  const url = await dataset.freshCopy();
  await using sql = connect(url);
  await using office = await openBoxOffice(vendor);
  const members = await sql`select name, email from people.people where email not like '%@none.invalid'`;
  for (let index = 0; index < tickets / 2; index++) {
    const placedAt = new Date(Date.now() - (index % 100) * 86_400_000).toISOString();
    office.sell({ ...members[index], placedAt, tickets: [{}, { name: `Friend ${index}` }] });
  }

  await using server = await startServer('guildhall', {
    DATABASE_URL: url,
    SECRET_KEY: 'a-key-for-the-benchmark-that-protects-nothing',
  });
  const call = (to: string, method?: Call['method'], json?: object): Call => ({
    method,
    path: `/api/v1/ticket-events${to}`,
    token: dataset.tokens.admin,
    json,
  });
  const year = new Date().getUTCFullYear() + 2;
  const { id } = await fetchJson<{ id: string }>(
    server.port,
    call('', 'POST', { name: 'Bench', year, endsOn: `${year}-07-01` }),
  );
  const runs = async () => (await fetchJson<{ runs: Run[] }>(server.port, call(`/${id}/status`))).runs;

  async function timeRun(request: Call): Promise<number> {
    const [earlier, start] = [(await runs()).length, performance.now()];
    await fetchBody(server.port, request);
    while (performance.now() - start < patienceSeconds * 1000) {
      await sleep(100, undefined, { signal: interruption });
      const run = (await runs()).at(-earlier - 1);
      if (!run || run.state === 'running') continue;
      if (run.fault || run.read !== tickets) throw new Error(`${name}: ${run.read} tickets were read (${run.fault})`);
      return (performance.now() - start) / 1000;
    }
    throw new Error(`${name}: the sync did not end`);
  }
  // A row's xmin changes whenever it is written.
  const written = async () =>
    new Set(
      (await sql`select id || ' ' || xmin as mark from tickets.tickets where event_id = ${id}`).map(({ mark }) => mark),
    );

  const first = await timeRun(call(`/${id}/vendor/${path}`, 'PUT', office.account));
  const before = await written();
  if (before.size !== tickets) throw new Error(`${name}: ${before.size} tickets were stored`);
  const again = await timeRun(call(`/${id}/resync`, 'POST', {}));
  const rewritten = [...(await written())].filter((mark) => !before.has(mark)).length;
  return [
    name,
    figure(first, 1),
    figure(again, 1),
    figure(rewritten),
    verdict(first < targetSeconds && rewritten === 0),
  ];
}

export async function measureTickets(context: Context): Promise<void> {
  printTable(
    `Syncing ${figure(tickets)} tickets from a fake vendor, and matching them`,
    ['Vendor', 'First run, s', 'All read again, s', 'Tickets written again', `Under ${targetSeconds} s, and none`],
    [
      await measure(context, 'pretix', 'pretix', 'pretix'),
      await measure(context, 'Ticket Tailor', 'ticketTailor', 'ticket-tailor'),
    ],
  );
}
