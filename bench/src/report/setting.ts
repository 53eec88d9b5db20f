import { readFileSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { type Cluster, connect } from '../rig/cluster.ts';
import { repository } from '../rig/paths.ts';
import { figure, printTable } from './print.ts';

function versionsIn(project: string, ...names: string[]): string {
  const manifestOf = (name: string): string => join(repository, project, 'node_modules', name, 'package.json');
  return names.map((name) => `${name} ${JSON.parse(readFileSync(manifestOf(name), 'utf8')).version}`).join(', ');
}

export async function printSetting(cluster: Cluster): Promise<void> {
  await using sql = connect(cluster.urlOf('template1'));
  const settings = await sql<{ line: string }[]>`
    select name || ' ' || current_setting(name) as line
    from unnest(array['server_version', 'fsync', 'synchronous_commit', 'shared_buffers']) as name`;
  const memory = `${figure(os.totalmem() / 2 ** 30)} GiB`;
  printTable(
    'Hardware and versions',
    ['Item', 'Value'],
    [
      ['Command', `\`${['pnpm bench', ...process.argv.slice(2)].join(' ')}\``],
      ['Machine', `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}, ${memory}`],
      ['System', `${os.type()} ${os.arch()}, load average ${figure(os.loadavg()[0] ?? 0, 2)} at the start`],
      ['Node.js', process.versions.node],
      ['PostgreSQL', settings.map(({ line }) => line).join(', ')],
      [
        'Guildhall',
        `${versionsIn('packages/web', 'fastify')}, ${versionsIn('packages/infrastructure', 'drizzle-orm', 'postgres')}`,
      ],
      ['NestJS', versionsIn('bench', '@nestjs/core', '@nestjs/platform-express', 'typeorm', 'pg')],
      ['Limit', versionsIn('bench', 'fastify', 'postgres')],
    ],
  );
}
