import type { Actor, Id } from '@guildhall/domain/kernel';
import type { GuardedPlots, PlotsService, SeenPlots, SiteMap } from '../contracts/plots.ts';
import { ifKnown } from '../kernel/index.ts';
import { plotsPolicy } from './policy.ts';

export function guardPlots(plots: PlotsService): GuardedPlots {
  function seenBy(actor: Actor): SeenPlots {
    const sees = (map: SiteMap): boolean => plotsPolicy.see(actor, map);
    const shown = (map: SiteMap): SiteMap =>
      map.teamId !== null && actor.secretTeamIds.includes(map.teamId) ? { ...map, teamId: null } : map;

    const getMap: SeenPlots['getMap'] = async (id) => shown(ifKnown('map', id, await plots.getMap(id), sees));
    const getShape: SeenPlots['getShape'] = async (id) => {
      const found = ifKnown('shape', id, await plots.getShape(id), ({ map }) => sees(map));
      return { ...found, map: shown(found.map) };
    };
    const after =
      <Rest extends unknown[], Result>(
        check: (id: Id) => Promise<unknown>,
        read: (id: Id, ...rest: Rest) => Promise<Result>,
      ) =>
      (id: Id, ...rest: Rest): Promise<Result> =>
        check(id).then(() => read(id, ...rest));

    return {
      getMap,
      getShape,
      maps: async () => (await plots.maps()).filter(sees).map(shown),
      plotsOf: async (campId) =>
        (await plots.plotsOf(campId)).flatMap((found) => (sees(found.map) ? { ...found, map: shown(found.map) } : [])),
      getPlan: after(getMap, plots.getPlan),
      status: after(getMap, plots.status),
      exportGeoJson: after(getMap, plots.exportGeoJson),
      shapesOn: after(getMap, plots.shapesOn),
      listShapes: after(getMap, plots.listShapes),
      getRevision: after(getShape, plots.getRevision),
      listRevisions: after(getShape, plots.listRevisions),
    };
  }
  return { ...plots, seenBy };
}
