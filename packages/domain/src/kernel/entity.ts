import { StaleVersion } from './errors.ts';
import type { Instant } from './time.ts';

/** A UUIDv7 in lower case. */
export type Id = string;

export interface Versioned {
  /** Starts at 1 and rises with each saved change. */
  readonly version: number;
}

export interface SoftDeletable {
  readonly deletedAt: Instant | null;
}

/** Refuses a change that was prepared on an older version. Naming no version means "whatever is current". */
export function expectVersion(entity: Versioned, version: number | undefined): void {
  if (version !== undefined && version !== entity.version) throw new StaleVersion();
}

/** Applies the fields that are named. `null` clears a field; `undefined` leaves it alone. */
export function patch<Entity extends object>(entity: Entity, changes: Partial<NoInfer<Entity>>): Entity {
  const named = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...entity, ...Object.fromEntries(named) };
}
