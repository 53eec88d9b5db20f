import { type Actor, NotFound } from '@guildhall/domain/kernel';

/** The methods that start with an `ActorId`. */
type Changes<Service> = {
  [Name in keyof Service]: Service[Name] extends (first: infer First, ...rest: never[]) => unknown
    ? null extends First
      ? Name
      : never
    : never;
}[keyof Service];

/**
 * A service as pages have it: its changes, the methods named in `Open`, and `seenBy` for every other read. A method
 * that is added to the service is out of their reach until it is put in one of those.
 */
export type Guarded<Service, Seen, Open extends keyof Service = never> = Pick<Service, Changes<Service> | Open> & {
  seenBy(actor: Actor): Seen;
};

/** The record, if the reader may know of it. Otherwise the answer is the same as if it did not exist. */
export function ifKnown<Found>(entity: string, key: string, found: Found, isKnown: (found: Found) => boolean): Found {
  if (!isKnown(found)) throw new NotFound(entity, key);
  return found;
}

/** `get` and `getByIds`, narrowed by one policy. */
export function knownReads<Entity, Rest extends unknown[]>(
  entity: string,
  reads: {
    get(id: string, ...rest: Rest): Promise<Entity>;
    getByIds(ids: readonly string[], ...rest: Rest): Promise<readonly Entity[]>;
  },
  isKnown: (found: Entity) => boolean,
): typeof reads {
  return {
    get: async (id, ...rest) => ifKnown(entity, id, await reads.get(id, ...rest), isKnown),
    getByIds: async (ids, ...rest) => (await reads.getByIds(ids, ...rest)).filter(isKnown),
  };
}
