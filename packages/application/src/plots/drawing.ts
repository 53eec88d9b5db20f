import { expectVersion, type Id, InvalidInput } from '@guildhall/domain/kernel';
import type { Outline } from '@guildhall/domain/plots';
import { drawing, type PlotsService, pasting, restoring, type Shape } from '../contracts/plots.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { readFeatures } from './features.ts';
import { saveOutlines } from './saving.ts';
import { hold, situate } from './survey.ts';

type UseCases = Pick<PlotsService, 'draw' | 'paste' | 'restore'>;

interface Redrawing {
  readonly outline: Outline | null;
  readonly version: number;
  readonly action?: 'drawn' | 'restored';
  readonly field?: string;
}

export function drawingUseCases(dependencies: Dependencies, getRevision: PlotsService['getRevision']): UseCases {
  const redraw = (actorId: ActorId, shapeId: Id, how: Redrawing): Promise<Shape> =>
    dependencies.unitOfWork(async () => {
      const { outline, version, action = 'drawn', field = 'outline' } = how;
      const { map, shape } = await hold(dependencies, shapeId);
      expectVersion(shape, version);
      await saveOutlines(dependencies, { actorId, map, action, field }, [{ shape, outline }]);
      return (await situate(dependencies, map, shapeId)).shape;
    });

  return {
    draw: async (actorId, shapeId, input) => redraw(actorId, shapeId, parse(drawing, input)),

    async paste(actorId, shapeId, input) {
      const { geoJson, version } = parse(pasting, input);
      const [outline, ...more] = readFeatures(geoJson, 'geoJson').flatMap(({ outlines }) => outlines);
      if (!outline || more.length > 0) throw new InvalidInput([{ field: 'geoJson', code: 'geoJson.notOnePolygon' }]);
      return redraw(actorId, shapeId, { outline, version, field: 'geoJson' });
    },

    async restore(actorId, shapeId, revisionId, input) {
      const { version } = parse(restoring, input);
      const { outline } = await getRevision(shapeId, revisionId);
      return redraw(actorId, shapeId, { outline, version, action: 'restored' });
    },
  };
}
