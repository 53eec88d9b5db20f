import { type Outline, revisionActions, type SiteMap, shapeKinds } from '@guildhall/domain/plots';
import {
  boolean,
  date,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgSchema,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('plots');

export const maps = schema.table('maps', {
  id: uuid('id').primaryKey(),
  year: integer('year').notNull().unique('maps_one_a_year'),
  latitude: doublePrecision('latitude').notNull(),
  longitude: doublePrecision('longitude').notNull(),
  width: integer('width').notNull(),
  tileUrl: text('tile_url'),
  attribution: text('attribution'),
  maxZoom: integer('max_zoom').notNull(),
  lastTest: jsonb('last_test').$type<SiteMap['lastTest']>(),
  planRatio: doublePrecision('plan_ratio'),
  placementOpen: boolean('placement_open').notNull(),
  opensOn: date('opens_on'),
  closesOn: date('closes_on'),
  teamId: uuid('team_id'),
  version: version(),
});

/** Apart from the maps, so that their store holds no pictures. */
export const plans = schema.table('plans', {
  mapId: uuid('map_id')
    .primaryKey()
    .references(() => maps.id),
  content: text('content').notNull(),
});

export const shapes = schema.table(
  'shapes',
  {
    id: uuid('id').primaryKey(),
    mapId: uuid('map_id')
      .notNull()
      .references(() => maps.id),
    kind: text('kind', { enum: shapeKinds }).notNull(),
    name: text('name'),
    outline: jsonb('outline').$type<Outline>(),
    area: doublePrecision('area').notNull(),
    version: version(),
  },
  (table) => [index('shapes_by_map').on(table.mapId)],
);

const ofShape = (name: string) =>
  uuid(name)
    .notNull()
    .references(() => shapes.id, { onDelete: 'cascade' });

export const overlaps = schema.table(
  'overlaps',
  { shapeId: ofShape('shape_id'), otherShapeId: ofShape('other_shape_id'), area: doublePrecision('area').notNull() },
  (table) => [
    primaryKey({ columns: [table.shapeId, table.otherShapeId] }),
    index('overlaps_by_other').on(table.otherShapeId),
  ],
);

// It has no foreign key, because it outlives a zone that is deleted.
export const revisions = appendOnly(
  schema.table(
    'revisions',
    {
      id: uuid('id').primaryKey(),
      shapeId: uuid('shape_id').notNull(),
      action: text('action', { enum: revisionActions }).notNull(),
      actorId: uuid('actor_id'),
      at: instant('at').notNull(),
      outline: jsonb('outline').$type<Outline>(),
      area: doublePrecision('area').notNull(),
    },
    (table) => [index('revisions_by_shape').on(table.shapeId, table.at, table.id)],
  ),
);
