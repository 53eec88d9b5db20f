import { type Instant, secondsAfter } from '@guildhall/domain/kernel';
import type { Account, Resource } from '@guildhall/domain/workspace';
import type { Occurrence } from '../kernel/index.ts';
import { forEach } from './chores.ts';
import type { Dependencies } from './dependencies.ts';
import { findConnection, noteRun } from './gateway.ts';
import type { PermissionChange } from './ports.ts';

const hour: number = 60 * 60;

/** Google reports activity late, so each look goes back over the end of the last. */
const startFor = ({ watchedUntil }: Pick<Resource, 'watchedUntil'>, now: Instant): Instant =>
  watchedUntil ? secondsAfter(watchedUntil, -hour) : secondsAfter(now, -24 * hour);

/** Google names people only by its own id. Those in the directory go by ours, and the rest by that. */
function entryFor(subjectId: string, seen: PermissionChange, known: readonly Account[]): Occurrence {
  const { at, change, item, level, by, to } = seen;
  function idOf(reference: string | null): string | undefined {
    const account = known.find((each) => each.reference === reference);
    return account?.personId ?? account?.id;
  }
  const [byId, toId] = [idOf(by), to.party === 'person' ? idOf(to.name) : undefined];
  return {
    actorId: null,
    action: change === 'given' ? 'workspace.givenOutside' : 'workspace.takenOutside',
    subjectId,
    facts: { level, happenedAt: at, ...(toId ? { toId } : { party: to.party }), ...(byId && { byId }) },
    after: { item, ...(!toId && to.name && { to: to.name }), ...(!byId && by && { by }) },
  };
}

export async function watchDrive(dependencies: Dependencies): Promise<void> {
  const { resources, accounts, sightings, audit, clock, unitOfWork } = dependencies;
  if (!(await findConnection(dependencies))) return;
  const watched = (await resources.all()).filter(({ shape }) => shape !== 'group');
  if (watched.length === 0) return;

  const outcomes = await forEach(dependencies, watched, async (resource, opening) => {
    const now = clock.now();
    const found = await (await opening()).permissionChanges(resource, startFor(resource, now));
    return unitOfWork(async () => {
      await resources.update({ ...(await resources.lock(resource.id)), watchedUntil: now });
      const fresh = new Set(await sightings.note(found));
      const news = found.filter(({ hash }) => fresh.delete(hash)).sort((a, b) => a.at.localeCompare(b.at));
      const known = await accounts.withReferences(news.flatMap(({ by, to }) => [by ?? [], to.name ?? []].flat()));
      if (news.length > 0) await audit.recordMany(news.map((each) => entryFor(resource.id, each, known)));
      return { changes: news.length, problem: null };
    });
  });

  const [earliest] = [...watched, { watchedUntil: null }].map((each) => startFor(each, clock.now())).sort();
  await sightings.purgeBefore(secondsAfter(earliest as Instant, -hour));
  await noteRun(dependencies, 'activity', outcomes);
}
