import {
  type Difference,
  type Grant,
  gives,
  type Held,
  hold,
  isAllowed,
  type Mode,
  type Problem,
  problemOf,
  type Resource,
  takes,
  type Wanted,
} from '@guildhall/domain/workspace';
import type { ActorId, Occurrence } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Sharing } from './ports.ts';
import { comparisonOf, type Survey } from './survey.ts';

/** One turn at a resource, by whoever holds its lease. */
export interface Turn {
  readonly actorId: ActorId;
  readonly holder: string;
  readonly resource: Resource;
  readonly sharing: Sharing;
  readonly mode: Mode;
}

export interface Progress {
  readonly done: readonly Difference[];
  readonly left: readonly Difference[];
  readonly problem: Problem | null;
}

/** Brings what is remembered of people in line with the listing. */
async function rememberMatches({ grants, newId }: Dependencies, { id }: Resource, found: Survey): Promise<void> {
  const held = new Set(found.listing.map(({ reference }): string | null => reference));
  const wanted = new Set(found.roster.wanted.map(({ address }): string | null => address));
  const matches = new Map(comparisonOf(found).matches.map((match) => [match.wanted.address, match]));
  const stale = found.grants.filter(({ address, reference }) => {
    const match = address === null ? undefined : matches.get(address);
    return match ? match.held.reference !== reference : !held.has(reference) && !wanted.has(address);
  });
  const known = new Set(found.grants.map(({ address, reference }) => `${address} ${reference}`));
  const fresh = [...matches.values()].flatMap(({ wanted: { personId, address }, held: { reference } }) =>
    known.has(`${address} ${reference}`)
      ? []
      : { id: newId(), resourceId: id, personId, address, reference, given: false },
  );
  if (stale.length > 0) await grants.purgeMany(stale.map((grant) => grant.id));
  if (fresh.length > 0) await grants.insertMany(fresh);
}

/** Makes the changes that the mode allows, one at a time, and saves each as soon as Google has made it. */
export async function makeChanges(dependencies: Dependencies, turn: Turn, found: Survey): Promise<Progress> {
  const { resources, grants, audit, clock, newId, unitOfWork } = dependencies;
  const { actorId, holder, resource, sharing, mode } = turn;
  const done: Difference[] = [];
  const problems: Problem[] = [];
  /** The addresses that turned out to be rejected, or to be there under another. */
  const settled = new Set<Wanted | undefined>();

  const save = (work: () => Promise<unknown>): Promise<unknown> =>
    unitOfWork(async () => {
      await resources.update(hold(await resources.lock(resource.id), holder, clock.now()));
      return work();
    });
  const note = (action: Occurrence['action'], rest: Partial<Occurrence>): Promise<void> =>
    audit.record({ actorId, action, subjectId: resource.id, ...rest });
  const about = ({ personId, level }: Wanted) => ({ facts: { personId, ...(level && { level }) } });

  async function remember({ personId, address }: Wanted, outcome: Pick<Grant, 'reference' | 'given'>): Promise<void> {
    const former = (await grants.ofPerson(personId)).filter((each) => each.resourceId === resource.id);
    await grants.purgeMany(former.filter((each) => each.address === address).map(({ id }) => id));
    await grants.insertMany([{ id: newId(), resourceId: resource.id, personId, address, ...outcome }]);
  }

  async function add(wanted: Wanted): Promise<boolean> {
    const reference = await sharing.give(resource, wanted.address, wanted.level);
    const given = reference !== undefined && !found.listing.some((held) => held.reference === reference);
    await save(async () => {
      if (reference !== undefined) await remember(wanted, { reference, given });
      if (given) await note('workspace.accessGiven', about(wanted));
    });
    if (!given) settled.add(wanted);
    return given;
  }

  async function setLevel(wanted: Wanted, held: Held): Promise<boolean> {
    // What is inherited cannot be changed here, only added to.
    if (held.protection === 'inherited') await sharing.give(resource, wanted.address, wanted.level);
    else await sharing.setLevel(resource, held.reference, wanted.level);
    await save(async () => {
      if (held.protection === 'inherited') await remember(wanted, { reference: held.reference, given: true });
      await note('workspace.levelChanged', about(wanted));
    });
    return true;
  }

  async function remove({ reference, address }: Held): Promise<boolean> {
    await sharing.take(resource, reference);
    const theirs = found.grants.filter((grant) => grant.reference === reference);
    const hasMoved = found.roster.wanted.some(({ personId }) => personId === theirs[0]?.personId);
    await save(async () => {
      await grants.purgeMany(theirs.map(({ id }) => id));
      // A member goes by id, so that the log does not take in the address of someone who has just been erased.
      await note(
        hasMoved ? 'workspace.oldAddressTaken' : 'workspace.accessTaken',
        theirs[0] ? { facts: { personId: theirs[0].personId } } : { before: { address } },
      );
    });
    return true;
  }

  /** Whether to go on. What is wrong with one person does not hold up the rest. */
  async function attempt(difference: Difference): Promise<boolean> {
    const { wanted, held } = difference;
    try {
      if (await (wanted ? (held ? setLevel(wanted, held) : add(wanted)) : remove(held))) done.push(difference);
    } catch (error) {
      const problem = problemOf(error);
      if (problem.cause !== 'addressRejected' || !wanted || held) {
        problems.unshift(problem);
        return ['notReady', 'refused', 'addressRejected'].includes(problem.cause);
      }
      // An account in the directory is not a wrong address. It is too new for the rest of Google to know.
      if (wanted.reference !== null) problems.unshift({ ...problem, cause: 'notReady' });
      else {
        await save(async () => {
          await remember(wanted, { reference: null, given: false });
          await note('workspace.addressRejected', about(wanted));
        });
        settled.add(wanted);
      }
    }
    return true;
  }

  async function attemptAll(differences: readonly Difference[]): Promise<boolean> {
    for (const difference of differences) if (isAllowed(mode, difference) && !(await attempt(difference))) return false;
    return true;
  }

  await save(() => rememberMatches(dependencies, resource, found));
  const first = comparisonOf(found).differences;
  const mayGoOn = await attemptAll(first.filter(gives));
  // Adding can show that someone who looked like a stranger is a member under another address.
  const second = comparisonOf({ ...found, grants: await grants.ofResource(resource.id) }).differences;
  const strangers = new Set(first.filter(takes).map(({ held }) => held));
  const removals = second.filter((each) => takes(each) && strangers.has(each.held));
  if (mayGoOn) await attemptAll(removals);

  const finished = new Set(done);
  const open = [...first.filter((each) => gives(each) && !settled.has(each.wanted)), ...removals];
  const left = [...open.filter((each) => !finished.has(each)), ...second.filter(({ step }) => step === 'skip')];
  return { done, left, problem: problems[0] ?? null };
}
