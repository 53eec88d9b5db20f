import { hash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { progress } from '../report/print.ts';
import { runCommand } from './child.ts';
import { type Cluster, connect } from './cluster.ts';
import { grow } from './growth.ts';
import { findLandmarks, type Landmarks } from './landmarks.ts';
import { repository } from './paths.ts';

export type Reader = 'admin' | 'member';

interface Seeded extends Landmarks {
  readonly recipe: string;
  readonly eventId: string;
  readonly tokens: Readonly<Record<Reader, string>>;
}

export interface Dataset extends Seeded {
  readonly scale: number;
  /** Throws away the working database, copies the seeded one in its place, and gives its URL. */
  freshCopy(): Promise<string>;
}

/** The database that `guildhall serve` uses when it starts the embedded server itself. */
const working = 'postgres';

/** Changes with the migrations and the sample data, so that a kept template never outlives them. */
function currentRecipe(): string {
  const sources = ['packages/infrastructure/src/*/migrations/*.sql', 'packages/application/src/**/sample*.ts'];
  const files = globSync([...sources, 'bench/src/rig/{landmarks,growth,events}.ts'], { cwd: repository }).sort();
  return hash('sha256', files.map((file) => readFileSync(join(repository, file), 'utf8')).join('\n'));
}

async function seed(url: string, scale: number): Promise<Omit<Seeded, 'recipe'>> {
  const adminEmail = 'admin@example.org';
  await runCommand(url, 'seed', '--demo', '--scale', String(scale));
  await runCommand(url, 'admin', '--email', adminEmail, '--name', 'Bench Admin');
  await using sql = connect(url);
  const landmarks = await findLandmarks(sql);
  const admin = await runCommand(url, 'token', '--email', adminEmail);
  const member = await runCommand(url, 'token', '--email', landmarks.memberEmail);
  return { ...landmarks, eventId: await grow(sql, landmarks, scale), tokens: { admin, member } };
}

export async function prepareDataset(cluster: Cluster, scale: number): Promise<Dataset> {
  const template = `scale_${scale}`;
  const note = join(cluster.directory, `${template}.json`);
  const recipe = currentRecipe();
  let seeded: Seeded | undefined = existsSync(note) ? JSON.parse(readFileSync(note, 'utf8')) : undefined;
  if (seeded?.recipe !== recipe) {
    progress(`Seeding scale ${scale}`);
    rmSync(note, { force: true });
    await cluster.copy('template0', template);
    seeded = { ...(await seed(cluster.urlOf(template), scale)), recipe };
    writeFileSync(note, JSON.stringify(seeded), { mode: 0o600 });
  }
  return { ...seeded, scale, freshCopy: () => cluster.copy(template, working).then(() => cluster.urlOf(working)) };
}
