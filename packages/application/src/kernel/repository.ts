import type { Id, Instant } from '@guildhall/domain/kernel';

/** Which rows a read sees. By default: those that are not soft-deleted. */
export interface Scope {
  readonly includeDeleted?: boolean;
  /** For entities that have an `active` flag. */
  readonly activeOnly?: boolean;
}

/**
 * What the generic table repository can do. A domain's port picks the part that its service needs and adds its own
 * queries. `Draft` differs from `Entity` where the database assigns the key.
 */
export interface Repository<Entity, Key = Id, Draft = Entity> {
  /** Throws `NotFound`, naming the entity and the key. */
  get(key: Key, scope?: Scope): Promise<Entity>;
  find(key: Key, scope?: Scope): Promise<Entity | undefined>;
  /** Like `get`, and holds the row against other writers until the unit of work ends. */
  lock(key: Key, scope?: Scope): Promise<Entity>;
  /** Those that exist, each once, in no stated order. */
  getByIds(keys: readonly Key[], scope?: Scope): Promise<readonly Entity[]>;
  all(scope?: Scope): Promise<readonly Entity[]>;
  count(scope?: Scope): Promise<number>;
  exists(key: Key, scope?: Scope): Promise<boolean>;
  insert(draft: Draft): Promise<Entity>;
  /** Returns the entities in the order of the drafts. */
  insertMany(drafts: readonly Draft[]): Promise<readonly Entity[]>;
  /** Saves and raises the version. Throws `StaleVersion` if the stored version is not the entity's. */
  update(entity: Entity): Promise<Entity>;
  updateMany(entities: readonly Entity[]): Promise<readonly Entity[]>;
  /** Inserts, or overwrites whatever version is there. */
  upsert(entity: Entity): Promise<Entity>;
  softDelete(entity: Entity, at: Instant): Promise<Entity>;
  restore(entity: Entity): Promise<Entity>;
  /** Removes the row for good, and returns it as it was. */
  purge(key: Key): Promise<Entity>;
  /** For erasure: blanks the terms out of every row's free text, and returns the rows that changed. */
  mask(terms: readonly string[]): Promise<readonly Entity[]>;
  /** For a merge, through `handOver`. Returns the rows that it touched, both as they were and as they are. */
  reassign?(reassignment: Reassignment): Promise<readonly Entity[]>;
}

export interface Reassignment {
  readonly field: string;
  readonly from: Id;
  readonly to: Id;
  readonly oncePer?: readonly string[] | undefined;
  readonly double?: 'goes' | 'stays';
}

/** For stitching: `byId(await people.getByIds(ids)).get(task.assigneeId)`. */
export function byId<Entity extends { readonly id: Id }>(entities: readonly Entity[]): ReadonlyMap<Id | null, Entity> {
  const map = new Map<Id, Entity>();
  for (const entity of entities) map.set(entity.id, entity);
  return map;
}
