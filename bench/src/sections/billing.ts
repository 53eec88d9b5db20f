import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fetchJson } from '../client/send.ts';
import { figure, printTable, verdict } from '../report/print.ts';
import { runCommand } from '../rig/child.ts';
import { connect } from '../rig/cluster.ts';
import { peopleFile } from '../rig/people-file.ts';
import { startServer } from '../rig/server.ts';
import type { Context } from './section.ts';

const membersPerScale = 100;
const targetSeconds = 30;

export async function measureBilling({ cluster, dataset }: Context): Promise<void> {
  const [url, members] = [await dataset.freshCopy(), dataset.scale * membersPerScale];
  await using server = await startServer('guildhall', { DATABASE_URL: url });
  const post = <Body>(path: string, json: object = {}): Promise<Body> =>
    fetchJson(server.port, { method: 'POST', path: `/api/v1${path}`, token: dataset.tokens.admin, json, seconds: 300 });

  const plan = await post<{ id: string }>('/dues-plans', { name: 'Bench', price: { amount: 6000, currency: 'EUR' } });
  await post('/dues-enrolments', { planId: plan.id });
  await using sql = connect(url);
  const { count: due } = await sql`select from dues.subscriptions where bill_from <= current_date`;
  const file = join(cluster.directory, 'members.csv');
  await writeFile(file, peopleFile(Math.max(0, members - due)));
  await runCommand(url, 'import', 'people', file);
  await post('/dues-enrolments', { planId: plan.id });

  async function timeRun(): Promise<{ invoiced: number; seconds: number }> {
    const start = performance.now();
    const { invoiced } = await post<{ invoiced: number }>('/dues-run');
    return { invoiced, seconds: (performance.now() - start) / 1000 };
  }
  const [first, again] = [await timeRun(), await timeRun()];
  if (first.invoiced < members || again.invoiced > 0)
    throw new Error(`Of ${members} members, one run billed ${first.invoiced} and the next ${again.invoiced}`);
  printTable(
    'A billing run, with the invoices numbered and their mail queued',
    ['Invoices', 'Run, s', 'Repeated, s', `Under ${targetSeconds} s`],
    [
      [
        figure(first.invoiced),
        figure(first.seconds, 1),
        figure(again.seconds, 2),
        verdict(first.seconds < targetSeconds),
      ],
    ],
  );
}
