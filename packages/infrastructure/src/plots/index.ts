import type { PlotsPorts } from '@guildhall/application/plots';
import { type Adapters, pictures } from '../kernel/index.ts';
import { ratioOf, textOf } from './files.ts';
import { mapRepository, overlapRepository, planRepository, revisionRepository, shapeRepository } from './repository.ts';
import { fetchTile } from './tiles.ts';

export { drawSamplePlan } from './sample-plan.ts';

export function plotsPorts({ database, stores, baseUrl }: Adapters & { readonly baseUrl: () => URL }): PlotsPorts {
  return {
    maps: stores.cache(mapRepository(database)),
    plans: planRepository(database),
    shapes: shapeRepository(database),
    overlaps: overlapRepository(database),
    revisions: revisionRepository(database),
    pictures,
    loadGeometry: async () => (await import('./geometry.ts')).geometry,
    ratioOf,
    textOf,
    fetchTile: (url) => fetchTile(url, baseUrl()),
  };
}
