import { type Call, fetchBody, send } from '../client/send.ts';
import { pages, rareWord } from '../pages.ts';
import { connect } from '../rig/cluster.ts';
import type { Dataset } from '../rig/dataset.ts';
import { findRoutes } from '../rig/routes.ts';

export interface Visit {
  readonly title: string;
  /** Each is missing if that reader is not let in. */
  readonly admin: Call | undefined;
  readonly member: Call | undefined;
}

export interface Tour {
  readonly visits: readonly Visit[];
  /** Routes that answer nobody with a 200 on this data: redirects, and forms for a state that no record is in. */
  readonly unreached: readonly string[];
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

/** Adds what the list of pages looks for and the sample data lacks, and turns it and the routes into requests. */
export async function prepareTour(port: number, url: string, dataset: Dataset, match?: RegExp): Promise<Tour> {
  const { admin, member } = dataset.tokens;
  await fetchBody(port, {
    method: 'POST',
    path: '/api/v1/tasks',
    token: admin,
    json: { title: `Tune the ${rareWord}` },
  });
  await using sql = connect(url);
  // The two tokens become sign-ins that stay fresh, so that the forms which ask for one open too.
  await sql`update identity.credentials set kind = 'session', created_at = now() + interval '1 day'
    where person_id in (${dataset.adminId}, ${dataset.memberId})`;
  const routes = await findRoutes(port, sql, dataset, match);
  const listed = pages.filter(([title, path]) => !match || match.test(title) || match.test(path));
  const addresses = [
    ...routes.flatMap(({ pattern, path }) => (path ? { title: `\`${pattern}\``, path } : [])),
    ...listed.map(([title, path]) => ({ title, path: fill(path, dataset) })),
  ];
  if (addresses.length === 0) throw new Error(`No page matches ${match}`);

  const ifLetIn = async (call: Call): Promise<Call | undefined> =>
    (await send(port, call)).status === 200 ? call : undefined;
  const visits: Visit[] = [];
  for (const { title, path } of addresses) {
    const visit = {
      title,
      admin: await ifLetIn({ path, token: admin }),
      member: await ifLetIn({ path, token: member }),
    };
    if (!visit.admin && !visit.member) throw new Error(`${path} answers nobody`);
    visits.push(visit);
  }
  return { visits, unreached: routes.flatMap(({ pattern, path }) => (path ? [] : pattern)) };
}

export async function visitAll(port: number, { visits }: Tour): Promise<void> {
  for (const call of visits.flatMap(({ admin, member }) => [admin, member])) if (call) await fetchBody(port, call);
}
