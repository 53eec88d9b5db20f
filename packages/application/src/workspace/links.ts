import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import {
  adopt,
  driveIdIn,
  type Link,
  modeOf,
  problemOf,
  type Settings,
  type Target,
} from '@guildhall/domain/workspace';
import { driveLink, groupLink, type NewLink, type TeamLink, type WorkspaceService } from '../contracts/workspace.ts';
import { type ActorId, byId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { connectionId, findConnection, getConnection, openGateway } from './gateway.ts';
import { queue, withDepartments } from './queueing.ts';
import { liveLinks } from './roster.ts';

type UseCases = Pick<
  WorkspaceService,
  'getLink' | 'linksOf' | 'requests' | 'link' | 'requestLink' | 'approveLink' | 'unlink'
>;

/** For one team, so that the Admins' list stays one that they read. */
const mostWaiting = 10;

interface Found {
  readonly target: Target;
  readonly settings: Settings | null;
}

function askedIn(input: NewLink): Pick<Link, 'kind' | 'asked' | 'level'> {
  if ('group' in input) return { kind: 'group', asked: parse(groupLink, input).group, level: null };
  const { item, level } = parse(driveLink, input);
  return { kind: 'drive', asked: driveIdIn(item) as string, level };
}

export function linkUseCases(dependencies: Dependencies): UseCases {
  const { connections, resources, links, accounts, teams, audit, newId, unitOfWork } = dependencies;

  async function shown(found: readonly Link[]): Promise<TeamLink[]> {
    const all = byId(await resources.getByIds(found.flatMap(({ resourceId }) => resourceId ?? [])));
    return found.map(({ resourceId, ...link }) => ({ ...link, resource: all.get(resourceId) ?? null }));
  }
  const shownOne = async (link: Link): Promise<TeamLink> => (await shown([link]))[0] as TeamLink;

  const note = (actorId: ActorId, action: Occurrence['action'], { teamId, resourceId, asked, level }: Link) =>
    audit.record({
      actorId,
      action,
      subjectId: resourceId ?? connectionId,
      facts: { teamId, ...(level && { level }) },
      [action === 'workspace.unlinked' ? 'before' : 'after']: { asked },
    });

  async function draft(teamId: Id, input: NewLink): Promise<Link> {
    const asked = askedIn(input);
    await getConnection(dependencies);
    return { id: newId(), teamId: (await teams.get(teamId)).id, ...asked, resourceId: null };
  }

  async function lookUp({ kind, asked }: Link): Promise<Found> {
    const sharing = (await openGateway(dependencies))[kind];
    const target = await sharing.find(asked);
    // Settings are behind a scope of their own. Without it, members are still kept in step.
    return { target, settings: await sharing.settings(target).catch((error: unknown) => problemOf(error) && null) };
  }

  /** Only an account that an Admin has linked counts, since a member's own addresses can be edited here. */
  async function lookUpOwned(actorId: ActorId, link: Link): Promise<Found | undefined> {
    const [account] = actorId ? await accounts.ofPeople([actorId]) : [];
    if (account?.state !== 'active') return undefined;
    const found = await lookUp(link);
    const holders = await (await openGateway(dependencies))[link.kind].holders(found.target);
    const owns = holders.some(({ address, protection }) => protection === 'owner' && address === account.address);
    return owns ? found : undefined;
  }

  const activate = (actorId: ActorId, link: Link, { target, settings }: Found, save: 'insert' | 'update') =>
    unitOfWork(async () => {
      // Links are made one at a time, so that two teams cannot both find a group free.
      await connections.lock(connectionId);
      const [known] = await resources.withReference(target.reference);
      const resource = await (known
        ? resources.lock(known.id)
        : resources.insert({ ...adopt(newId(), target), settings }));
      const others = await liveLinks(dependencies, await links.ofResources([resource.id]));
      if (others.some(({ teamId }) => teamId === link.teamId)) throw new RuleViolation('workspace.alreadyLinked');
      if (link.kind === 'group' && others.length > 0) throw new RuleViolation('workspace.groupTaken');
      const saved = await links[save]({ ...link, resourceId: resource.id });
      await note(actorId, 'workspace.linked', saved);
      await queue(dependencies, [resource]);
      return shownOne(saved);
    });

  return {
    getLink: async (id) => shownOne(await links.get(id)),
    requests: async () => shown(await links.waiting()),

    async linksOf(teamId) {
      if (!(await findConnection(dependencies))) return [];
      const found = await links.ofTeams(await withDepartments(dependencies, [teamId]));
      return shown(found.filter((link) => link.teamId === teamId || link.resourceId !== null));
    },

    async link(actorId, teamId, input) {
      const link = await draft(teamId, input);
      return activate(actorId, link, await lookUp(link), 'insert');
    },

    async requestLink(actorId, teamId, input) {
      const link = await draft(teamId, input);
      // Whatever Google says, the answer is the same, so that asking does not tell what exists.
      const owned = await lookUpOwned(actorId, link).catch((error: unknown) => problemOf(error) && undefined);
      if (owned) return activate(actorId, link, owned, 'insert');
      return unitOfWork(async () => {
        const waiting = (await links.ofTeams([link.teamId])).filter(({ resourceId }) => resourceId === null);
        if (waiting.length >= mostWaiting)
          throw new RuleViolation('workspace.tooManyRequests', { params: { max: mostWaiting } });
        await note(actorId, 'workspace.linkRequested', link);
        return shownOne(await links.insert(link));
      });
    },

    async approveLink(actorId, id) {
      const link = await links.get(id);
      if (link.resourceId !== null) throw new RuleViolation('workspace.alreadyLinked');
      return activate(actorId, link, await lookUp(link), 'update');
    },

    unlink: (actorId, id) =>
      unitOfWork(async () => {
        const link = await links.purge(id);
        await note(actorId, 'workspace.unlinked', link);
        if (link.resourceId === null) return;
        const [resource, connection] = [await resources.lock(link.resourceId), await findConnection(dependencies)];
        const takesBack = connection && modeOf(connection, link.kind) === 'addAndRemove';
        if (takesBack || (await links.ofResources([resource.id])).length > 0) await queue(dependencies, [resource]);
        else await resources.purge(resource.id);
      }),
  };
}
