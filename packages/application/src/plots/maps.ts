import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import { middleTileUrl, type SiteMap } from '@guildhall/domain/plots';
import { mapChanges, newMap, newPlan, type PlotsService, placement, tileServer } from '../contracts/plots.ts';
import { type ActorId, audited, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  PlotsService,
  'maps' | `${'get' | 'create' | 'update'}Map` | `set${'Placement' | 'Tiles' | 'Plan'}` | 'testTiles' | 'getPlan'
>;

const noTiles = { tileUrl: null, attribution: null, maxZoom: 19 };
const blank = { ...noTiles, lastTest: null, planRatio: null, teamId: null, opensOn: null, closesOn: null };

export function mapUseCases(dependencies: Dependencies): UseCases {
  const { maps, plans, pictures, ratioOf, fetchTile, teams, audit, clock, newId, unitOfWork } = dependencies;
  const records = audited(maps, dependencies);

  // The history keeps no values here, since a tile address may hold a key.
  async function set(
    actorId: ActorId,
    id: Id,
    changes: Partial<SiteMap>,
    action: Occurrence['action'],
  ): Promise<SiteMap> {
    const map = await maps.update({ ...(await maps.lock(id)), ...changes });
    await audit.record({ actorId, action, subjectId: map.id });
    return map;
  }

  return {
    maps: async () => [...(await maps.all())].sort((a, b) => b.year - a.year),
    getMap: (id) => maps.get(id),
    getPlan: async (id) => (await plans.get(id)).content,

    createMap: (actorId, input) =>
      unitOfWork(async () => {
        const map = { ...blank, ...parse(newMap, input), id: newId(), placementOpen: false, version: 1 };
        return records.insert(map, { actorId, action: 'siteMap.created' });
      }),

    updateMap: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(mapChanges, input);
        const before = await maps.lock(id);
        expectVersion(before, version);
        const map = patch(before, changes);
        if (map.teamId && map.teamId !== before.teamId) await teams.expectExisting([map.teamId], 'teamId');
        if (map.opensOn && map.closesOn && map.closesOn < map.opensOn) {
          throw new RuleViolation('siteMap.closesFirst', { field: 'closesOn' });
        }
        return records.update(before, map, { actorId, action: 'siteMap.updated' });
      }),

    setPlacement: (actorId, id, input) =>
      unitOfWork(async () => {
        const changes = parse(placement, input);
        return set(actorId, id, changes, changes.placementOpen ? 'siteMap.opened' : 'siteMap.closed');
      }),

    setTiles: (actorId, id, input) =>
      unitOfWork(async () => {
        const changes = { ...(input === null ? noTiles : parse(tileServer, input)), lastTest: null };
        return set(actorId, id, changes, input === null ? 'siteMap.tilesRemoved' : 'siteMap.tilesSet');
      }),

    async testTiles(actorId, id) {
      const tested = await maps.get(id);
      if (tested.tileUrl === null) throw new RuleViolation('siteMap.noTiles');
      const answer = await fetchTile(middleTileUrl(tested, tested.tileUrl));
      return unitOfWork(async () => {
        if ((await maps.lock(id)).tileUrl !== tested.tileUrl) throw new RuleViolation('error.staleVersion');
        return set(actorId, id, { lastTest: { ...answer, at: clock.now() } }, 'siteMap.tilesTested');
      });
    },

    async setPlan(actorId, id, input) {
      if (input === null) {
        return unitOfWork(async () => {
          await plans.purge(id);
          return set(actorId, id, { planRatio: null }, 'siteMap.planRemoved');
        });
      }
      const { plan } = parse(newPlan, input);
      const content = await pictures.resize(plan.content, { size: 4096, fit: 'inside', field: 'plan' });
      const planRatio = await ratioOf(content);
      return unitOfWork(async () => {
        const map = await set(actorId, id, { planRatio }, 'siteMap.planSet');
        await plans.upsert({ mapId: map.id, content });
        return map;
      });
    },
  };
}
