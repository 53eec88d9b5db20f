import type {
  MapRepository,
  OverlapRepository,
  PlanRepository,
  RevisionQuery,
  RevisionRepository,
  ShapeRepository,
} from '@guildhall/application/plots';
import type { Id } from '@guildhall/domain/kernel';
import type { SiteMap } from '@guildhall/domain/plots';
import { eq, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { maps, overlaps, plans, revisions, shapes } from './tables.ts';

export function mapRepository(database: Database): Stored<SiteMap, MapRepository> {
  const rules = { maps_one_a_year: { code: 'siteMap.exists', field: 'year' } };
  return tableRepository(database, maps, { entity: 'map', rules, freeText: ['attribution'] });
}

export function planRepository(database: Database): PlanRepository {
  return tableRepository(database, plans, { entity: 'site plan' });
}

export function shapeRepository(database: Database): ShapeRepository {
  return tableRepository(database, shapes, { entity: 'shape', freeText: ['name'] }, ({ rowsWhere }) => ({
    onMap: rowsWhere((id) => eq(shapes.mapId, id)),
  }));
}

const involves = (ids: SQLWrapper): SQL =>
  sql`${overlaps.shapeId} = any(${ids}::uuid[]) or ${overlaps.otherShapeId} = any(${ids}::uuid[])`;

export function overlapRepository(database: Database): OverlapRepository {
  return tableRepository(database, overlaps, { entity: 'overlap' }, ({ db, rowsWhere }) => ({
    involving: rowsWhere(involves),
    forget: async (ids: readonly Id[]) => void (await db.delete(overlaps).where(involves(sql.param(ids)))),
  }));
}

export function revisionRepository(database: Database): RevisionRepository {
  return tableRepository(database, revisions, { entity: 'revision' }, ({ pager, rowsWhere }) => ({
    list: pager<RevisionQuery>({
      filters: { shapeIds: (ids) => sql`${revisions.shapeId} = any(${ids}::uuid[])` },
      sorts: { at: revisions.at },
    }),
    byActor: rowsWhere((id) => eq(revisions.actorId, id)),
  }));
}
