import type { PlotsService } from '../contracts/plots.ts';
import { heedEndings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { drawingUseCases } from './drawing.ts';
import { plotsEndings } from './endings.ts';
import { exchangeUseCases } from './exchange.ts';
import { mapUseCases } from './maps.ts';
import { readingUseCases } from './readings.ts';
import { zoneUseCases } from './zones.ts';

export function createPlotsService(dependencies: Dependencies): PlotsService {
  const { maps, shapes, revisions, events, unitOfWork } = dependencies;
  const readings = readingUseCases(dependencies);
  heedEndings(events, plotsEndings, undefined);

  return {
    ...mapUseCases(dependencies),
    ...readings,
    ...drawingUseCases(dependencies, readings.getRevision),
    ...zoneUseCases(dependencies),
    ...exchangeUseCases(dependencies),

    exportPersonalData: async (personId) => ({ revisions: await revisions.byActor(personId) }),

    erasePersonalData: ({ terms }) =>
      unitOfWork(async () => {
        await maps.mask(terms);
        await shapes.mask(terms);
      }),
  };
}
