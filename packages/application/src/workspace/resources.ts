import { RuleViolation } from '@guildhall/domain/kernel';
import { kindOf, modeOf, problemOf, type Resource, Setback } from '@guildhall/domain/workspace';
import { type LinkedResource, manualRun, resourceQuery, type WorkspaceService } from '../contracts/workspace.ts';
import { byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { getConnection, openGateway } from './gateway.ts';
import { queue } from './queueing.ts';
import { checkSettings } from './settings.ts';
import { comparisonOf, removalsIn, survey } from './survey.ts';
import { syncResource } from './syncing.ts';

type UseCases = Pick<
  WorkspaceService,
  'getResource' | 'getResourcesByIds' | 'listResources' | 'preview' | 'sync' | 'requeue' | 'forget'
>;

/** What an Admin reads of resources, and does to them by hand. */
export function resourceUseCases(dependencies: Dependencies): UseCases {
  const { resources, links, grants, outbox, audit, unitOfWork } = dependencies;

  async function linked(found: readonly Resource[]): Promise<LinkedResource[]> {
    const ids = found.map(({ id }) => id);
    const [all, entries] = [await links.ofResources(ids), byId(await outbox.getByIds(ids))];
    return found.map((resource) => ({
      ...resource,
      links: all.filter(({ resourceId }) => resourceId === resource.id),
      outbox: entries.get(resource.id) ?? null,
    }));
  }

  return {
    getResource: async (id) => (await linked([await resources.get(id)]))[0] as LinkedResource,
    getResourcesByIds: async (ids) => linked(await resources.getByIds(ids)),

    async listResources(query = {}) {
      const { total, rows } = await resources.list(parse(resourceQuery, query));
      return { total, rows: await linked(rows) };
    },

    async preview(id) {
      const [resource, gateway] = [await resources.get(id), await openGateway(dependencies)];
      const found = await survey(dependencies, gateway[kindOf(resource)], resource);
      const { differences } = comparisonOf(found);
      const owners = new Map(found.grants.map(({ reference, personId }) => [reference, personId]));
      const drift = await checkSettings(dependencies, gateway, resource).catch(problemOf);
      return {
        differences: differences.map(({ step, wanted, held }) =>
          wanted
            ? { step, personId: wanted.personId, address: wanted.address, level: wanted.level, protection: null }
            : {
                step,
                personId: owners.get(held.reference) ?? null,
                address: held.address,
                level: held.level,
                protection: held.protection,
              },
        ),
        removals: removalsIn(dependencies, differences),
        ...(Array.isArray(drift)
          ? { drift, settingsProblem: null }
          : { drift: resource.drift, settingsProblem: drift }),
      };
    },

    async sync(actorId, id, input = {}) {
      const { removals } = parse(manualRun, input);
      const usual = modeOf(await getConnection(dependencies), kindOf(await resources.get(id)));
      const mode = removals === undefined ? 'addOnly' : 'addAndRemove';
      const settles = usual === mode || (usual === 'addOnly' && mode === 'addAndRemove');
      const order = { actorId, mode, removals, settles } as const;
      const { changes, problem } = await syncResource(dependencies, () => openGateway(dependencies), id, order);
      if (problem) throw new Setback(problem.cause, problem.detail);
      return { changes };
    },

    requeue: (actorId, id) =>
      unitOfWork(async () => {
        const resource = await resources.lock(id);
        const rejected = (await grants.ofResource(id)).filter(({ reference }) => reference === null);
        await grants.purgeMany(rejected.map((grant) => grant.id));
        await resources.update({ ...resource, missing: resource.missing + resource.skipped, skipped: 0 });
        await queue(dependencies, [resource]);
        await audit.record({ actorId, action: 'workspace.requeued', subjectId: id });
      }),

    forget: (actorId, id) =>
      unitOfWork(async () => {
        const { name } = await resources.lock(id);
        if ((await links.ofResources([id])).length > 0) throw new RuleViolation('workspace.stillLinked');
        await resources.purge(id);
        await audit.record({ actorId, action: 'workspace.forgotten', subjectId: id, before: { name } });
      }),
  };
}
