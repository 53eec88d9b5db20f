import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { newZone, type PlotsService, type Situated, zoneName } from '../contracts/plots.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { hold, situate } from './survey.ts';

export function zoneUseCases(dependencies: Dependencies): Pick<PlotsService, `${'add' | 'rename' | 'delete'}Zone`> {
  const { maps, shapes, audit, newId, unitOfWork } = dependencies;

  async function holdZone(shapeId: Id): Promise<Situated> {
    const held = await hold(dependencies, shapeId);
    if (held.shape.kind === 'plot') throw new RuleViolation('shape.isPlot');
    return held;
  }

  return {
    addZone: (actorId, mapId, input) =>
      unitOfWork(async () => {
        const [{ kind, name }, map, id] = [parse(newZone, input), await maps.lock(mapId), newId()];
        await shapes.insertMany([{ id, mapId: map.id, kind, name, outline: null, area: 0, version: 1 }]);
        await audit.record({
          actorId,
          action: 'shape.added',
          subjectId: map.id,
          facts: { kind },
          before: { name: null },
          after: { name },
        });
        return (await situate(dependencies, map, id)).shape;
      }),

    renameZone: (actorId, shapeId, input) =>
      unitOfWork(async () => {
        const [after, { map, shape }] = [parse(zoneName, input), await holdZone(shapeId)];
        await shapes.updateMany((await shapes.getByIds([shape.id])).map((stored) => ({ ...stored, ...after })));
        await audit.record({
          actorId,
          action: 'shape.renamed',
          subjectId: map.id,
          before: { name: shape.name },
          after,
        });
        return (await situate(dependencies, map, shape.id)).shape;
      }),

    deleteZone: (actorId, shapeId) =>
      unitOfWork(async () => {
        const { map, shape } = await holdZone(shapeId);
        const { id, kind, name } = shape;
        await shapes.purge(id);
        await audit.record({ actorId, action: 'shape.deleted', subjectId: map.id, facts: { kind }, before: { name } });
      }),
  };
}
