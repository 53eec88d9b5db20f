import { InvalidInput } from '@guildhall/domain/kernel';
import { geoJsonImport, type PlotsService } from '../contracts/plots.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { readFeatures } from './features.ts';
import { changesFor } from './matching.ts';
import { saveOutlines } from './saving.ts';
import { survey } from './survey.ts';

export function exchangeUseCases(dependencies: Dependencies): Pick<PlotsService, 'exportGeoJson' | 'importGeoJson'> {
  const { maps, textOf, newId, unitOfWork } = dependencies;

  return {
    async exportGeoJson(mapId) {
      const all = await survey(dependencies, await maps.get(mapId));
      return {
        type: 'FeatureCollection',
        features: all.flatMap(({ id, kind, name, campId, area, version, outline: geometry }) =>
          geometry ? { type: 'Feature', id, properties: { id, kind, name, campId, area, version }, geometry } : [],
        ),
      };
    },

    importGeoJson: (actorId, id, input) =>
      unitOfWork(async () => {
        const { file, kind } = parse(geoJsonImport, input);
        const text = textOf(file.content);
        if (text === undefined) throw new InvalidInput([{ field: 'file', code: 'geoJson.notUnicode' }]);
        const features = readFeatures(text, 'file');
        const polygons = features.filter(({ outlines }) => outlines.length > 0);
        if (polygons.length === 0) throw new InvalidInput([{ field: 'file', code: 'geoJson.noPolygons' }]);
        const map = await maps.lock(id);
        const changes = changesFor(polygons, await survey(dependencies, map), { usualKind: kind, newId });
        const changed = await saveOutlines(dependencies, { actorId, map, action: 'imported', field: 'file' }, changes);
        return { changed, unchanged: changes.length - changed, skipped: features.length - polygons.length };
      }),
  };
}
