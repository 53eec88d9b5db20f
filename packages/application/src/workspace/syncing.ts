import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import {
  afterFailure,
  gives,
  hold,
  kindOf,
  type Mode,
  type OutboxEntry,
  type Problem,
  problemOf,
  type Resource,
  takes,
} from '@guildhall/domain/workspace';
import type { ActorId } from '../kernel/index.ts';
import { makeChanges, type Progress } from './changes.ts';
import type { Dependencies } from './dependencies.ts';
import type { Outcome } from './gateway.ts';
import type { Gateway } from './ports.ts';
import { deliverOutbox, queue } from './queueing.ts';
import { comparisonOf, removalsIn, survey } from './survey.ts';

interface Order {
  readonly actorId: ActorId;
  readonly mode: Mode;
  /** If given, the run is refused unless these are the removals that it finds. */
  readonly removals?: string | undefined;
  /** False for a run that does less than the outbox would, and so settles nothing. */
  readonly settles: boolean;
}

/** Throws the setback `busy` if someone else is at it. */
export async function withLease<Result>(
  { resources, clock, newId, unitOfWork }: Dependencies,
  id: Id,
  work: (resource: Resource, holder: string) => Promise<Result>,
): Promise<Result> {
  const holder = newId();
  const resource = await unitOfWork(async () => resources.update(hold(await resources.lock(id), holder, clock.now())));
  try {
    return await work(resource, holder);
  } finally {
    await unitOfWork(async () => {
      const current = (await resources.find(id)) && (await resources.lock(id));
      if (current?.lease?.holder === holder) await resources.update({ ...current, lease: null });
    });
  }
}

function tally({ left }: Progress): Pick<Resource, 'missing' | 'extra' | 'skipped'> {
  const skipped = left.filter(({ step }) => step === 'skip').length;
  return { missing: left.filter(gives).length, extra: left.filter(takes).length, skipped };
}

async function settle(dependencies: Dependencies, id: Id, entry: OutboxEntry | undefined, problem: Problem | null) {
  const { outbox, jobs, clock, newId } = dependencies;
  if (entry) await (problem ? outbox.postpone(afterFailure(entry, problem, clock.now())) : outbox.settle(entry));
  const current = await outbox.find(id);
  // A change that came meanwhile may have found the resource busy.
  if (current && current.mark !== entry?.mark) await jobs.enqueue(deliverOutbox, [{}]);
  if (problem && !current)
    await outbox.upsert(afterFailure({ id, mark: newId(), attempts: 0, dueAt: null }, problem, clock.now()));
}

/** Brings one resource in step as far as the order allows, and records how that went. */
export function syncResource(
  dependencies: Dependencies,
  opening: () => Promise<Gateway>,
  id: Id,
  { actorId, mode, removals, settles }: Order,
): Promise<Outcome> {
  const { resources, links, outbox, clock, unitOfWork } = dependencies;

  async function run(resource: Resource, holder: string): Promise<Progress & { readonly rosterHash: string }> {
    const sharing = (await opening())[kindOf(resource)];
    const found = await survey(dependencies, sharing, resource);
    if (removals !== undefined && removals !== removalsIn(dependencies, comparisonOf(found).differences))
      throw new RuleViolation('workspace.previewOutdated');
    const progress = await makeChanges(dependencies, { actorId, holder, resource, sharing, mode }, found);
    return { ...progress, rosterHash: found.roster.hash };
  }

  return withLease(dependencies, id, async (resource, holder) => {
    const entry = await outbox.find(id);
    const result = await run(resource, holder).catch(problemOf);
    const [progress, problem] = 'done' in result ? [result, result.problem] : [undefined, result];

    await unitOfWork(async () => {
      const current = await resources.lock(id);
      const compared = progress && { ...tally(progress), comparedAt: clock.now() };
      const inStep = progress && settles && !problem && { rosterHash: progress.rosterHash };
      await resources.update({ ...current, ...compared, ...inStep, problem });
      if (settles) await settle(dependencies, id, entry, problem);
      // What they lost here, they may have inherited in a folder below that is linked too.
      if (resource.shape !== 'group' && resource.shape !== 'file' && progress?.done.some(takes)) {
        const others = (await resources.all()).filter(
          (each) => each.id !== id && ['folder', 'file'].includes(each.shape),
        );
        await queue(dependencies, others);
      }
      const wasUnlinked =
        inStep && (await outbox.find(id)) === undefined && (await links.ofResources([id])).length === 0;
      if (wasUnlinked) await resources.purge(id);
    });
    return { changes: progress?.done.length ?? 0, problem };
  });
}
