import type { Phrase } from '@guildhall/domain/kernel';
import { belies, isNear, isReady, ringsOf } from '@guildhall/domain/plots';
import { hasWarning, type PlotsService, revisionQuery, type Shape, shapeQuery } from '../contracts/plots.ts';
import { byText, ifKnown, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { mapOf, situate, survey } from './survey.ts';

type UseCases = Pick<
  PlotsService,
  'shapesOn' | 'listShapes' | 'getShape' | 'plotsOf' | 'getRevision' | 'listRevisions' | 'status'
>;

const stands = {
  placed: ({ outline }: Shape) => outline !== null,
  unplaced: ({ outline }: Shape) => outline === null,
  warned: hasWarning,
};

export function readingUseCases(dependencies: Dependencies): UseCases {
  const { maps, revisions, camps } = dependencies;
  const shapesOn: UseCases['shapesOn'] = async (id) => survey(dependencies, await maps.get(id));

  return {
    shapesOn,
    getShape: async (shapeId) => situate(dependencies, await mapOf(dependencies, shapeId), shapeId),

    async listShapes(id, input = {}) {
      const query = parse(shapeQuery, input);
      return pageFrom(await shapesOn(id), query, {
        filters: { kind: (shape, kind) => shape.kind === kind, standing: (shape, standing) => stands[standing](shape) },
        text: (shape) => [shape, ...shape.zones].map(({ name }) => name ?? '').join(' '),
        sorts: { name: byText(({ name }) => name ?? '', query.language), area: (a, b) => a.area - b.area },
      });
    },

    async plotsOf(campId) {
      const { thisYear } = await camps.getSettings();
      const found = [];
      for (const map of (await maps.all()).filter(({ year }) => year >= thisYear)) {
        const own = (await camps.participants(map.year)).find((each) => each.campId === campId);
        if (own) found.push(await situate(dependencies, map, own.seasonId));
      }
      return found.sort((a, b) => a.map.year - b.map.year);
    },

    getRevision: async (shapeId, id) =>
      ifKnown('revision', id, await revisions.get(id), (found) => found.shapeId === shapeId.toLowerCase()),
    listRevisions: async (shapeId, input = {}) =>
      revisions.list({ ...parse(revisionQuery, input), shapeIds: [shapeId] }),

    async status(id) {
      const map = await maps.get(id);
      const all = await survey(dependencies, map);
      const plots = all.filter(({ kind }) => kind === 'plot');
      const latest = await revisions.list({ ...parse(revisionQuery, { limit: 1 }), shapeIds: all.map(({ id }) => id) });
      const isFar = ({ outline }: Shape) => outline && ringsOf(outline)[0]?.some((point) => !isNear(map, point));
      const counts = {
        off: Number(!isReady(map)),
        untested: Number(map.tileUrl !== null && map.lastTest === null),
        tilesFailed: Number(map.lastTest !== null && map.lastTest.outcome !== 'ok'),
        dates: Number(belies(map, (await camps.getSettings()).today)),
        overlapping: plots.filter(({ overlaps }) => overlaps.length > 0).length,
        outside: plots.filter(({ outside }) => outside > 0).length,
        far: all.filter(isFar).length,
      };
      return {
        lastChange: latest.rows[0] ?? null,
        placed: plots.filter(stands.placed).length,
        unplaced: plots.filter(stands.unplaced).length,
        problems: Object.entries(counts).flatMap(([name, count]): Phrase[] =>
          count > 0 ? [{ key: `siteMap.problem.${name}`, params: { count } }] : [],
        ),
      };
    },
  };
}
