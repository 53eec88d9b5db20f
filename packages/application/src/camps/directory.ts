import { type Camp, isListed } from '@guildhall/domain/camps';
import { NotFound } from '@guildhall/domain/kernel';
import { type CampsService, directoryQuery, type Listing } from '../contracts/camps.ts';
import { byText, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { namesOf, settingsOf } from './lookups.ts';

/** What the public sees. A listing names each of its fields, so a new field of a camp is private until it is added. */
export function directoryUseCases(dependencies: Dependencies): Pick<CampsService, 'directory' | 'getListing'> {
  const { camps, seasons } = dependencies;

  async function listingsOf(candidates: readonly Camp[]): Promise<Listing[]> {
    const { thisYear, publicYear } = await settingsOf(dependencies);
    const listed = (await seasons.ofCamps(candidates.map(({ id }) => id)))
      .filter((season) => isListed(season, thisYear, publicYear))
      .sort((a, b) => a.year - b.year);
    const byCamp = new Map<string, Listing['seasons']>();
    for (const { campId, year, state } of listed) {
      byCamp.set(campId, [...(byCamp.get(campId) ?? []), { year, full: state === 'full' }]);
    }
    return candidates.flatMap(({ id, name, description, website, formerNames, pictureIds }) => {
      const own = byCamp.get(id);
      return own ? { id, name, description, website, formerNames, pictureIds, seasons: own } : [];
    });
  }

  return {
    async directory(input = {}) {
      const query = parse(directoryQuery, input);
      return pageFrom(await listingsOf(await camps.all()), query, {
        filters: { year: ({ seasons }, year) => seasons.some((season) => season.year === year) },
        text: (listing) => `${namesOf(listing)} ${listing.description ?? ''}`,
        sorts: { name: byText(({ name }) => name, query.language) },
      });
    },

    async getListing(id) {
      const [listing] = await listingsOf([await camps.get(id)]);
      if (!listing) throw new NotFound('camp', id);
      return listing;
    },
  };
}
