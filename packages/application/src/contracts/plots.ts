import type { Id } from '@guildhall/domain/kernel';
import { revisionActions, shapeKinds, tileOutcomes } from '@guildhall/domain/plots';
import { z } from 'zod';
import { type ActorId, field, type Guarded, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const year = z.int().min(1900).max(9998);

const frameFields = {
  latitude: z.number().min(-80).max(80).describe('Of the middle of the site.'),
  longitude: z.number().min(-180).max(180),
  width: z.int().min(10).max(20_000).describe('In metres, from west to east. A site plan is stretched to it.'),
};

const mapFields = z.strictObject({
  ...frameFields,
  teamId: field.id.nullable().describe('The planning team.'),
  opensOn: field.localDate.nullable().describe('Advertised only. `placementOpen` decides.'),
  closesOn: field.localDate.nullable(),
});

export const newMap = z.strictObject({ year, ...frameFields });
export const mapChanges = field.changesTo(mapFields);
export const placement = z.strictObject({ placementOpen: z.boolean() });

function isTileAddress(text: string): boolean {
  const filled = text.replace(/\{[xyz]\}/g, '0');
  const hasParts = ['{z}', '{x}', '{y}'].every((part) => text.includes(part));
  return (
    hasParts &&
    /^https?:\/\/[a-z0-9.-]+(:\d+)?\//i.test(text) &&
    !/[{}\s]/.test(filled) &&
    z.url().safeParse(filled).success
  );
}

export const tileServer = z.strictObject({
  tileUrl: field.line(1000).refine(isTileAddress, 'siteMap.badTileUrl').describe('With {z}, {x} and {y} in it.'),
  attribution: field.line(300).min(1).describe('The credit that the tiles need, as plain text.'),
  maxZoom: z.int().min(1).max(24).default(19).describe('The closest zoom that the server has.'),
});

export const planBytes: number = 20 * 1024 * 1024;
export const newPlan = z.strictObject({ plan: field.file(planBytes) });

export const siteMap = z.object({
  id: field.id,
  year,
  ...mapFields.shape,
  ...placement.shape,
  tileUrl: z.string().nullable(),
  attribution: z.string().nullable(),
  maxZoom: z.int(),
  lastTest: z.object({ outcome: z.enum(tileOutcomes), status: z.int().nullable(), at: field.instant }).nullable(),
  planRatio: z.number().nullable().describe("The site plan's height over its width, if there is one."),
  version: field.version,
});
export type SiteMap = z.output<typeof siteMap>;

export const outline = z
  .object({ type: z.literal('Polygon'), coordinates: z.array(z.array(z.array(z.number()))) })
  .describe('A GeoJSON polygon, longitude first.');

const shapeVersion = z.int().min(0).describe('The version that you saw. A plot that was never drawn has 0.');

export const drawing = z.strictObject({ outline: outline.nullable(), version: shapeVersion });
export const pasting = z.strictObject({ geoJson: field.text(200_000).min(1), version: shapeVersion });
export const restoring = z.strictObject({ version: shapeVersion });

export const zoneName = z.strictObject({ name: field.line(100).min(1) });
export const newZone = zoneName.extend({ kind: z.enum(['zone', 'boundary']) });

const area = z.number().describe('In square metres.');
const neighbour = z.object({ id: field.id, name: z.string().nullable(), area });

export const shape = z.object({
  id: field.id.describe("A plot has its season's."),
  mapId: field.id,
  kind: z.enum(shapeKinds),
  name: z.string().nullable().describe("A plot has its camp's."),
  campId: field.id.nullable(),
  outline: outline.nullable(),
  area,
  overlaps: z.array(neighbour).readonly().describe('The plots that a plot shares ground with.'),
  zones: z.array(neighbour).readonly().describe('The zones that a plot lies in.'),
  outside: area.describe('How much of a plot is beyond the boundary.'),
  version: z.int(),
});
export type Shape = z.output<typeof shape>;

export const hasWarning = ({ overlaps, outside }: Shape): boolean => overlaps.length > 0 || outside > 0;

export const standings = ['placed', 'unplaced', 'warned'] as const;

/** `search` looks in the name, and in the names of a plot's zones. */
export const shapeQuery = listQuery(['name', 'area']).extend({
  kind: z.enum(shapeKinds).optional(),
  standing: z.enum(standings).optional(),
});

export const revision = z.object({
  id: field.id,
  shapeId: field.id,
  action: z.enum(revisionActions),
  actorId: field.id.nullable(),
  at: field.instant,
  outline: outline.nullable(),
  area,
});
export type Revision = z.output<typeof revision>;

export const revisionQuery = listQuery(['at'], 'desc').omit({ search: true });

export const geoJsonBytes: number = 5 * 1024 * 1024;
export const geoJsonImport = z.strictObject({
  file: field.file(geoJsonBytes),
  kind: z.enum(shapeKinds).optional().describe('For the features that have no `kind` of their own.'),
});

export const importResult = z.object({
  changed: z.int(),
  unchanged: z.int(),
  skipped: z.int().describe('Points, lines and features without a geometry.'),
});

export const featureCollection = z.object({
  type: z.literal('FeatureCollection'),
  features: z.array(
    z.object({
      type: z.literal('Feature'),
      id: field.id,
      properties: shape.pick({ id: true, kind: true, name: true, campId: true, area: true, version: true }),
      geometry: outline,
    }),
  ),
});

export const mapStatus = z.object({
  lastChange: revision.pick({ shapeId: true, action: true, actorId: true, at: true }).nullable(),
  placed: z.int(),
  unplaced: z.int(),
  problems: z.array(field.phrase).readonly(),
});
export type MapStatus = z.output<typeof mapStatus>;

/** A shape, with what decides who may change it. */
export interface Situated {
  readonly map: SiteMap;
  readonly shape: Shape;
  readonly leadIds: readonly Id[];
}

export interface PlotsService extends HoldsPersonalData {
  /** The latest year first. */
  maps(): Promise<readonly SiteMap[]>;
  getMap(id: Id): Promise<SiteMap>;
  /** A year has one map, which stays off until it has a site plan or a tile server. */
  createMap(actorId: ActorId, input: z.input<typeof newMap>): Promise<SiteMap>;
  updateMap(actorId: ActorId, id: Id, changes: z.input<typeof mapChanges>): Promise<SiteMap>;
  setPlacement(actorId: ActorId, id: Id, input: z.input<typeof placement>): Promise<SiteMap>;
  /** Null removes it. */
  setTiles(actorId: ActorId, id: Id, input: z.input<typeof tileServer> | null): Promise<SiteMap>;
  /** Asks the server for one tile, and records the answer in `lastTest`. Call it outside a unit of work. */
  testTiles(actorId: ActorId, id: Id): Promise<SiteMap>;
  /** Null removes it. */
  setPlan(actorId: ActorId, id: Id, input: z.input<typeof newPlan> | null): Promise<SiteMap>;
  /** A WebP, in base64. */
  getPlan(id: Id): Promise<string>;
  status(id: Id): Promise<MapStatus>;

  /** The boundary, the zones, and a plot for each approved season, drawn or not. */
  shapesOn(id: Id): Promise<readonly Shape[]>;
  listShapes(id: Id, query?: z.input<typeof shapeQuery>): Promise<Page<Shape>>;
  getShape(shapeId: Id): Promise<Situated>;
  /** A camp's plots on the maps of this year and later ones. */
  plotsOf(campId: Id): Promise<readonly Situated[]>;
  /** Refuses an outline that crosses itself, and an old version. Overlaps only warn. Null clears it. */
  draw(actorId: ActorId, shapeId: Id, input: z.input<typeof drawing>): Promise<Shape>;
  /** Like `draw`, from GeoJSON text that holds one polygon. */
  paste(actorId: ActorId, shapeId: Id, input: z.input<typeof pasting>): Promise<Shape>;
  getRevision(shapeId: Id, revisionId: Id): Promise<Revision>;
  listRevisions(shapeId: Id, query?: z.input<typeof revisionQuery>): Promise<Page<Revision>>;
  /** Saves an earlier outline again, as a new revision. */
  restore(actorId: ActorId, shapeId: Id, revisionId: Id, input: z.input<typeof restoring>): Promise<Shape>;

  /** A zone or a part of the boundary, to be drawn next. */
  addZone(actorId: ActorId, id: Id, input: z.input<typeof newZone>): Promise<Shape>;
  renameZone(actorId: ActorId, shapeId: Id, input: z.input<typeof zoneName>): Promise<Shape>;
  deleteZone(actorId: ActorId, shapeId: Id): Promise<void>;

  exportGeoJson(id: Id): Promise<z.output<typeof featureCollection>>;
  /** Takes the whole file or none of it. */
  importGeoJson(actorId: ActorId, id: Id, input: z.input<typeof geoJsonImport>): Promise<z.output<typeof importResult>>;
}

type Reads = 'maps' | 'getMap' | 'getPlan' | 'status' | 'exportGeoJson';
type ShapeReads = 'shapesOn' | 'listShapes' | 'getShape' | 'plotsOf' | 'getRevision' | 'listRevisions';

/** A map that is off is known only to those who plan it. */
export type SeenPlots = Pick<PlotsService, Reads | ShapeReads>;

export type GuardedPlots = Guarded<PlotsService, SeenPlots>;
