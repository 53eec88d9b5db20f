import { NotFound } from '@guildhall/domain/kernel';
import { isDue, kindOf, modeOf, problemOf, type Resource } from '@guildhall/domain/workspace';
import { localDateOf, localDateTimeOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { readDirectory } from './directory.ts';
import { findConnection, noteRun, type Outcome, openGateway } from './gateway.ts';
import type { Gateway } from './ports.ts';
import { queue } from './queueing.ts';
import { rosterOf } from './roster.ts';
import { checkSettings } from './settings.ts';
import { syncResource } from './syncing.ts';

/** Does a step for each resource in turn. One that fails, or is unlinked meanwhile, does not keep the rest waiting. */
export async function forEach(
  dependencies: Dependencies,
  all: readonly Resource[],
  step: (resource: Resource, opening: () => Promise<Gateway>) => Promise<Outcome | undefined>,
): Promise<Outcome[]> {
  let opened: Promise<Gateway> | undefined;
  function opening(): Promise<Gateway> {
    opened ??= openGateway(dependencies);
    return opened;
  }
  const outcomes: Outcome[] = [];
  for (const resource of all) {
    const outcome = await step(resource, opening).catch((error: unknown) =>
      error instanceof NotFound ? undefined : { changes: 0, problem: problemOf(error) },
    );
    if (outcome && outcome.problem?.cause !== 'busy') outcomes.push(outcome);
  }
  return outcomes;
}

/** The mode is read for each resource, so that switching a service off stops a run that is under way. */
async function orderFor(dependencies: Dependencies, resource: Resource) {
  const connection = await findConnection(dependencies);
  const mode = connection && modeOf(connection, kindOf(resource));
  return mode && { actorId: null, mode, settles: mode !== 'off' };
}

/** Finds what no event tells of, such as a new address, a restored team or a term that has begun. */
export async function queueUnannounced(dependencies: Dependencies): Promise<void> {
  const { resources, outbox, unitOfWork } = dependencies;
  const queued = new Set((await outbox.all()).map(({ id }) => id));
  const changed: Resource[] = [];
  for (const resource of await resources.all()) {
    if (queued.has(resource.id) || !(await orderFor(dependencies, resource))?.settles) continue;
    if ((await rosterOf(dependencies, resource)).hash !== resource.rosterHash) changed.push(resource);
  }
  if (changed.length > 0) await unitOfWork(() => queue(dependencies, changed));
}

export async function deliverDue(dependencies: Dependencies): Promise<void> {
  const { resources, outbox, clock } = dependencies;
  const dueIds = (await outbox.all()).filter((entry) => isDue(entry, clock.now())).map(({ id }) => id);
  const outcomes = await forEach(dependencies, await resources.getByIds(dueIds), async (resource, opening) => {
    const [entry, order] = [await outbox.find(resource.id), await orderFor(dependencies, resource)];
    if (!order || !entry || !isDue(entry, clock.now())) return undefined;
    if (order.mode !== 'off') return syncResource(dependencies, opening, resource.id, order);
    await outbox.settle(entry);
    return undefined;
  });
  if (outcomes.length > 0) await noteRun(dependencies, 'outbox', outcomes);
}

export async function reconcile(dependencies: Dependencies): Promise<void> {
  if (!(await findConnection(dependencies))) return;
  await readDirectory(dependencies);
  const outcomes = await forEach(dependencies, await dependencies.resources.all(), async (resource, opening) => {
    const order = await orderFor(dependencies, resource);
    if (!order) return undefined;
    const { changes, problem } = await syncResource(dependencies, opening, resource.id, order);
    if (problem) return { changes, problem };
    return {
      changes,
      problem: await checkSettings(dependencies, await opening(), resource).then(() => null, problemOf),
    };
  });
  await noteRun(dependencies, 'reconciliation', outcomes);
}

/** From three in the morning, so a night on which the site was down is made up for. */
export async function isReconciliationDue({ runs, organisation, clock }: Dependencies): Promise<boolean> {
  const [{ timeZone }, last] = [await organisation.get(), await runs.find('reconciliation')];
  const tonight = `${localDateOf(clock.now(), timeZone)}T03:00`;
  return localDateTimeOf(clock.now(), timeZone) >= tonight && (!last || localDateTimeOf(last.at, timeZone) < tonight);
}
