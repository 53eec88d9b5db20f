import { type Call, fetchBody } from '../client/send.ts';
import { pages, rareWord } from '../pages.ts';
import type { Dataset } from '../rig/dataset.ts';

export interface Visit {
  readonly title: string;
  readonly admin: Call;
  readonly member: Call | undefined;
}

function fill(path: string, dataset: Dataset): string {
  const values: Readonly<Record<string, unknown>> = {
    ...dataset,
    halfOfPeople: Math.floor(dataset.people / 2),
    halfOfTasks: Math.floor(dataset.tasks / 2),
    halfOfOpenTasks: Math.floor(dataset.openTasks / 2),
  };
  return path.replace(/\{(\w+)\}/g, (_, name: string) => {
    if (!(name in values)) throw new Error(`${path} names {${name}}, which the data does not have`);
    return String(values[name]);
  });
}

/** Adds what the list of pages looks for and the sample data lacks, and turns the list into requests. */
export async function prepareVisits(port: number, dataset: Dataset, match?: RegExp): Promise<Visit[]> {
  const { admin, member } = dataset.tokens;
  await fetchBody(port, {
    method: 'POST',
    path: '/api/v1/tasks',
    token: admin,
    json: { title: `Tune the ${rareWord}` },
  });
  const chosen = pages.filter(([title, path]) => !match || match.test(title) || match.test(path));
  if (chosen.length === 0) throw new Error(`No page matches ${match}`);
  return chosen.map(([title, pattern, only]) => {
    const path = fill(pattern, dataset);
    return { title, admin: { path, token: admin }, member: only ? undefined : { path, token: member } };
  });
}

export async function visitAll(port: number, visits: readonly Visit[]): Promise<void> {
  for (const { admin, member } of visits) {
    await fetchBody(port, admin);
    if (member) await fetchBody(port, member);
  }
}
