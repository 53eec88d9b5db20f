import type { Actor } from '@guildhall/domain/kernel';
import type { Camp, CampsService, GuardedCamps, SeenCamps } from '../contracts/camps.ts';
import { ifKnown } from '../kernel/index.ts';
import { campsPolicy } from './policy.ts';

export function guardCamps(camps: CampsService): GuardedCamps {
  function seenBy(actor: Actor): SeenCamps {
    // Others know a camp only from the directory. To them, its private side does not exist.
    const manages = (camp: Camp): boolean => campsPolicy.manage(actor, camp);
    const get: SeenCamps['get'] = async (id) => ifKnown('camp', id, await camps.get(id), manages);
    return {
      get,
      getPicture: async (id, pictureId) => camps.getPicture((await get(id)).id, pictureId),
      listEnquiries: async (id, query) => camps.listEnquiries((await get(id)).id, query),
      all: async () => (await camps.all()).filter(manages),
      list: (query) => camps.list(query, campsPolicy.ledBy(actor)),
      listSeasons: (query) => camps.listSeasons(query, campsPolicy.ledBy(actor)),
      ownSeasons: (query) => camps.listSeasons(query, actor.id),
      async getSeason(id) {
        const season = await camps.getSeason(id);
        return { season, camp: ifKnown('camp season', id, await camps.get(season.campId), manages) };
      },
    };
  }
  return { ...camps, seenBy };
}
