import type { Id } from '@guildhall/domain/kernel';
import type { Outline, Overlap, Revision, Shape, SiteMap, TileAnswer } from '@guildhall/domain/plots';
import type { z } from 'zod';
import type { revisionQuery } from '../contracts/plots.ts';
import type { Page, Pictures, Repository } from '../kernel/index.ts';

export type MapRepository = Pick<Repository<SiteMap>, 'get' | 'all' | 'lock' | 'insert' | 'update' | 'mask'>;

export type PlanRepository = Pick<
  Repository<{ readonly mapId: Id; readonly content: string }>,
  'get' | 'upsert' | 'purge'
>;

export interface ShapeRepository
  extends Pick<Repository<Shape>, 'find' | 'getByIds' | 'insertMany' | 'updateMany' | 'purge' | 'mask'> {
  onMap(mapId: Id): Promise<readonly Shape[]>;
}

export interface OverlapRepository {
  insertMany(overlaps: readonly Overlap[]): Promise<readonly Overlap[]>;
  /** Those in which one of the shapes has a part. */
  involving(shapeIds: readonly Id[]): Promise<readonly Overlap[]>;
  forget(shapeIds: readonly Id[]): Promise<void>;
}

export type RevisionQuery = z.output<typeof revisionQuery> & { readonly shapeIds: readonly Id[] };

export interface RevisionRepository extends Pick<Repository<Revision>, 'get' | 'insertMany'> {
  list(query: RevisionQuery): Promise<Page<Revision>>;
  byActor(actorId: Id): Promise<readonly Revision[]>;
}

/** Areas are on the globe, in square metres. */
export interface Geometry {
  areaOf(outline: Outline): number;
  /** False if a ring crosses or touches itself or another, or a hole is not inside the outer ring. */
  isSimple(outline: Outline): boolean;
  sharedArea(one: Outline, other: Outline): number;
}

export interface PlotsPorts {
  readonly maps: MapRepository;
  readonly plans: PlanRepository;
  readonly shapes: ShapeRepository;
  readonly overlaps: OverlapRepository;
  readonly revisions: RevisionRepository;
  readonly pictures: Pictures;
  loadGeometry(): Promise<Geometry>;
  /** A picture's height over its width. */
  ratioOf(picture: string): Promise<number>;
  /** The text of a file, which is in base64. Undefined if it is not Unicode. */
  textOf(file: string): string | undefined;
  /** Never throws. */
  fetchTile(url: string): Promise<TileAnswer>;
}
